export default [
  {
    note: 'python/palindrome-products',
    remark: 'share-the-search',
    triggers: [
      'def largest(a, b):\n    for n in down:\n        check(n)\ndef smallest(a, b):\n    for n in up:\n        check(n)',
    ],
    ignores: ['def largest(a, b):\n    return search(down)\ndef smallest(a, b):\n    return search(up)'],
  },
];
