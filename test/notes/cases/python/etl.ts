export default [
  {
    note: 'python/etl',
    remark: 'build-the-result-with-a-dict-comprehension',
    triggers: ['for points, letters in old.items():\n    for letter in letters:\n        new[letter.lower()] = points'],
    ignores: ['new = {c.lower(): n for n, cs in old.items() for c in cs}'],
  },
  {
    note: 'python/etl',
    remark: 'a-dict-comprehension',
    triggers: ['new = {letter.lower(): points for points, letters in old.items() for letter in letters}'],
    ignores: ['for letter in letters:\n    new[letter] = points'],
  },
];
