export default [
  {
    note: 'python/simple-cipher',
    remark: 'make-the-default-key-random',
    triggers: ['class Cipher:\n    key = "aaaa"'],
    ignores: ['import secrets\nclass Cipher:\n    key = secrets.choice("ab")'],
  },
  {
    note: 'python/simple-cipher',
    remark: 'shift-in-one-place',
    triggers: ['def encode(a):\n    return (a + k) % 26\ndef decode(a):\n    return (a - k) % 26'],
    ignores: ['def encode(a):\n    return shift(a, 1)\ndef decode(a):\n    return shift(a, -1)'],
  },
];
