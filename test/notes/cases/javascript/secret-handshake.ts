export default [
  {
    note: 'javascript/secret-handshake',
    remark: 'test-the-bits-with',
    triggers: ['const bits = n.toString(2);'],
    ignores: ['const on = n & 1;'],
  },
];
