export default [
  {
    note: 'csharp/faceid-2',
    remark: 'combine-the-hashes-with-hashcode-combine',
    triggers: ['class A { public override int GetHashCode() => a.GetHashCode() ^ b.GetHashCode(); }'],
    ignores: ['class A { public override int GetHashCode() => HashCode.Combine(a, b); }'],
  },
  {
    note: 'csharp/faceid-2',
    remark: 'keep-the-identities-in-a-hashset',
    triggers: ['class A { List<Identity> all = new(); }'],
    ignores: ['class A { HashSet<Identity> all = new(); }'],
  },
];
