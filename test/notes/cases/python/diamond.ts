export default [
  {
    note: 'python/diamond',
    remark: 'name-the-letter-instead-of-its-code',
    triggers: ['size = ord(letter) - 65'],
    ignores: ['size = ord(letter) - ord("A")'],
  },
];
