export default [
  {
    note: 'python/hello-world',
    remark: 'Return the greeting directly',
    ignores: ['def hello():\n    return "Hello, World!"'],
    fixes: [['def hello():\n    text = "Hello, World!"\n    return text', 'def hello():\n    return "Hello, World!"']],
  },
];
