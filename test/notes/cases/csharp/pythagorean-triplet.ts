export default [
  {
    note: 'csharp/pythagorean-triplet',
    remark: 'Calculate the third side',
    triggers: ['void F() { for (;;) for (;;) for (;;) x(); }'],
    ignores: ['void F() { for (;;) for (;;) x(); }'],
  },
];
