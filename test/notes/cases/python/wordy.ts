export default [
  {
    note: 'python/wordy',
    remark: 'operations-in-a-table',
    triggers: ['OPERATIONS = {"plus": add, "minus": sub}'],
    ignores: ['def apply(word, a, b):\n    return a + b if word == "plus" else a - b'],
  },
  {
    note: 'python/wordy',
    remark: 'keep-the-operations-in-a-table',
    triggers: ['def apply(word, a, b):\n    return a + b if word == "plus" else a - b'],
    ignores: ['OPERATIONS = {"plus": add, "minus": sub}'],
  },
];
