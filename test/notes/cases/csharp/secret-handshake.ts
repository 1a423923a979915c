export default [
  {
    note: 'csharp/secret-handshake',
    remark: 'test-the-bits-directly',
    triggers: ['void F() { var bits = Convert.ToString(code, 2); }'],
    ignores: ['void F() { var wink = code & 1; }'],
  },
  {
    note: 'csharp/secret-handshake',
    remark: 'testing-the-bits',
    triggers: ['class C { void F() { var b = (n & 1) != 0; } }', 'class C { void F() { var b = n.HasFlag(a); } }'],
    ignores: ['class C { void F() { G(); } }'],
  },
];
