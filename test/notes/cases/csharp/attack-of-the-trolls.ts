export default [
  {
    note: 'csharp/attack-of-the-trolls',
    remark: 'revoke-with-and',
    ignores: ['class C { P Revoke(P a, P b) => a & ~b; }'],
    fixes: [['class C { P Revoke(P a, P b) => a ^ b; }', 'class C { P Revoke(P a, P b) => a & ~b; }']],
  },
  {
    note: 'csharp/attack-of-the-trolls',
    remark: 'check-with-hasflag',
    ignores: ['void F() { return (a & b) == c; }'],
    fixes: [['void F() { return (a & b) == b; }', 'void F() { return a.HasFlag(b); }']],
  },
];
