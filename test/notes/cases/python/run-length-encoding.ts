export default [
  {
    note: 'python/run-length-encoding',
    remark: 'Find the runs with groupby',
    triggers: ['def encode(text):\n    for char in text:\n        count(char)'],
    ignores: ['def encode(text):\n    for char, run in groupby(text):\n        add(char)'],
  },
];
