export default [
  {
    note: 'python/pythagorean-triplet',
    remark: 'search-for-one-side-only',
    triggers: ['for a in range(n):\n    for b in range(a, n):\n        go()'],
    ignores: ['for a in range(n):\n    go()'],
  },
];
