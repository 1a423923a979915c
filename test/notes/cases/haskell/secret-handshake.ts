export default [
  {
    note: 'haskell/secret-handshake',
    remark: 'testing-the-bits',
    triggers: ['wanted n = testBit n 0'],
    ignores: ['wanted n = n `mod` 2 == 1'],
  },
  {
    note: 'haskell/secret-handshake',
    remark: 'ask-for-the-bits',
    triggers: ['wanted n = n `mod` 2 == 1'],
    ignores: ['wanted n = testBit n 0'],
  },
];
