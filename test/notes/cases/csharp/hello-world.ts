export default [
  {
    note: 'csharp/hello-world',
    remark: 'straight-to-the-point',
    triggers: ['void F() { return "Hello, World!"; }'],
    ignores: ['void F() { return "Goodbye, Mars!"; }'],
  },
];
