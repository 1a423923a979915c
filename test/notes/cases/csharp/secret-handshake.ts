export default [
  {
    note: 'csharp/secret-handshake',
    remark: 'test-the-bits-directly',
    triggers: ['void F() { var bits = Convert.ToString(code, 2); }'],
    ignores: ['void F() { var wink = code & 1; }'],
  },
];
