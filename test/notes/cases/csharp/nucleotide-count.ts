export default [
  {
    note: 'csharp/nucleotide-count',
    remark: 'count-in-the-dictionary',
    triggers: ["void F() { switch (c) { case 'A': a++; break; case 'C': b++; break; } }"],
    ignores: ['void F() { counts[c]++; }'],
  },
  {
    note: 'csharp/nucleotide-count',
    remark: 'one-line-counts-them-all',
    triggers: ['void F() { counts[c]++; }'],
    ignores: ["void F() { counts['A']++; }"],
  },
];
