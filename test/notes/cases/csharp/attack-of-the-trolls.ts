export default [
  {
    note: 'csharp/attack-of-the-trolls',
    remark: 'Revoke with & and ~',
    ignores: ['class C { P Revoke(P a, P b) => a & ~b; }'],
    fixes: [['class C { P Revoke(P a, P b) => a ^ b; }', 'class C { P Revoke(P a, P b) => a & ~b; }']],
  },
  {
    note: 'csharp/attack-of-the-trolls',
    remark: 'Check with HasFlag',
    ignores: ['void F() { return (a & b) == c; }'],
    fixes: [['void F() { return (a & b) == b; }', 'void F() { return a.HasFlag(b); }']],
  },
];
