export default [
  {
    note: 'typescript/secret-handshake',
    remark: 'test-the-bits-directly',
    triggers: ['const bits = code.toString(2)'],
    ignores: ['const wink = code & 1'],
  },
  {
    note: 'typescript/secret-handshake',
    remark: 'bits-tested-as-bits',
    triggers: ['const wink = code & 1'],
    ignores: ['const wink = a && b'],
  },
];
