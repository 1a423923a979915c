export default [
  {
    note: 'python/pythagorean-triplet',
    remark: 'search-for-one-side-only',
    triggers: [
      'for a in range(n):\n    for b in range(a, n):\n        go()',
      'found = [(a, b) for a in range(n) for b in range(a, n) if fits(a, b)]',
    ],
    ignores: ['for a in range(n):\n    go()'],
  },
];
