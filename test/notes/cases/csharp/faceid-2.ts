export default [
  {
    note: 'csharp/faceid-2',
    remark: 'Combine the hashes with HashCode.Combine',
    triggers: ['class A { public override int GetHashCode() => a.GetHashCode() ^ b.GetHashCode(); }'],
    ignores: ['class A { public override int GetHashCode() => HashCode.Combine(a, b); }'],
  },
  {
    note: 'csharp/faceid-2',
    remark: 'Keep the identities in a HashSet',
    triggers: ['class A { List<Identity> all = new(); }'],
    ignores: ['class A { HashSet<Identity> all = new(); }'],
  },
];
