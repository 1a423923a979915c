export default [
  {
    note: 'cpp/secret-handshake',
    remark: 'the-number-is-already-binary',
    triggers: ['void f() { bits += n % 2; }'],
    ignores: ['void f() { if (n & 1) wink(); }'],
  },
];
