export default [
  {
    note: 'cpp/hello-world',
    remark: 'straight-to-the-point',
    triggers: ['void f() { return "Hello, World!"; }'],
    ignores: ['void f() { return "Goodbye, Mars!"; }'],
  },
];
