export default [
  {
    note: 'rust/nucleotide-count',
    remark: 'build-the-map-in-one-expression',
    triggers: ["fn f() { let mut counts = HashMap::new(); counts.insert('A', 0); counts.insert('C', 0); }"],
    ignores: ["fn f() { let mut counts = HashMap::from([('A', 0), ('C', 0)]); }"],
  },
  {
    note: 'rust/nucleotide-count',
    remark: 'read-the-strand-once',
    triggers: ['fn nucleotide_counts() { m.insert(c, count(c, dna)?); }'],
    ignores: ['fn nucleotide_counts() { m.get_mut(&c) }'],
  },
  {
    note: 'rust/nucleotide-count',
    remark: 'test-for-several-values-with-matches',
    triggers: ["fn f() { c == 'A' || c == 'C' }", "fn f() { is_valid != 'A' && is_valid != value }"],
    ignores: ["fn f() { matches!(c, 'A' | 'C') }"],
  },
];
