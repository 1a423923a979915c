export default [
  {
    note: 'csharp/rna-transcription',
    remark: 'each-nucleotide-mapped',
    triggers: ['class C { void F() { var s = dna.Select(Complement); } }'],
    ignores: ['class C { void F() { G(); } }'],
  },
  {
    note: 'csharp/rna-transcription',
    remark: 'map-one-nucleotide-then-the-strand',
    triggers: ['class C { string F(string s) { foreach (var c in s) r += G(c); return r; } }'],
    ignores: ['class C { string F(string s) => string.Concat(s.Select(G)); }'],
  },
];
