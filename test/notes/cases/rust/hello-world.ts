export default [
  {
    note: 'rust/hello-world',
    remark: 'straight-to-the-point',
    triggers: ['fn hello() -> &\'static str { "Hello, World!" }'],
    ignores: ['fn hello() -> &\'static str { "Goodbye, Mars!" }'],
  },
];
