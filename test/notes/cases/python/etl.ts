export default [
  {
    note: 'python/etl',
    remark: 'build-the-result-with-a-dict-comprehension',
    triggers: ['for points, letters in old.items():\n    for letter in letters:\n        new[letter.lower()] = points'],
    ignores: ['new = {c.lower(): n for n, cs in old.items() for c in cs}'],
  },
];
