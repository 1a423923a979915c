export default [
  {
    note: 'rust/hello-world',
    remark: 'Straight to the point',
    triggers: ['fn hello() -> &\'static str { "Hello, World!" }'],
    ignores: ['fn hello() -> &\'static str { "Goodbye, Mars!" }'],
  },
];
