export default [
  {
    note: 'python/hello-world',
    remark: 'return-the-greeting-directly',
    ignores: ['def hello():\n    return "Hello, World!"'],
    fixes: [['def hello():\n    text = "Hello, World!"\n    return text', 'def hello():\n    return "Hello, World!"']],
  },
];
