export default [
  {
    note: 'csharp/pythagorean-triplet',
    remark: 'calculate-the-third-side',
    triggers: ['void F() { for (;;) for (;;) for (;;) x(); }'],
    ignores: ['void F() { for (;;) for (;;) x(); }'],
  },
];
