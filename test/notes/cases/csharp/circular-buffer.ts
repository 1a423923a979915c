export default [
  {
    note: 'csharp/circular-buffer',
    remark: 'try-it-with-a-fixed-array',
    triggers: ['class C { Queue<T> items; }'],
    ignores: ['class C { T[] items; }'],
  },
];
