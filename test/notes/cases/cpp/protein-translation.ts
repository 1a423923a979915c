export default [
  {
    note: 'cpp/protein-translation',
    remark: 'the-codons-in-a-map',
    triggers: ['const std::map<S, S> codons;'],
    ignores: ['void f() { g(); }'],
  },
  {
    note: 'cpp/protein-translation',
    remark: 'keep-the-codons-in-a-map',
    triggers: ['S f(S c) { if (c == "AUG") return "Methionine"; return ""; }'],
    ignores: ['const std::map<S, S> codons;'],
  },
];
