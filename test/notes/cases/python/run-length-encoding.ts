export default [
  {
    note: 'python/run-length-encoding',
    remark: 'find-the-runs-with-groupby',
    triggers: ['def encode(text):\n    for char in text:\n        count(char)'],
    ignores: ['def encode(text):\n    for char, run in groupby(text):\n        add(char)'],
  },
  {
    note: 'python/run-length-encoding',
    remark: 'runs-from-groupby',
    triggers: ['runs = groupby(text)'],
    ignores: ['previous = text[0]'],
  },
];
