export default [
  {
    note: 'cpp/nucleotide-count',
    remark: 'let-the-map-do-the-validating',
    triggers: [
      "void f() { if (c != 'A' && c != 'C') throw e; }",
      "void f() { if (n != 'A' && n != 'C' && n != 'G' && n != 'T') throw e; }",
      "void f() { switch (c) { case 'A': counts[c]++; break; } }",
    ],
    ignores: ['void f() { auto it = counts.find(c); }'],
  },
  {
    note: 'cpp/nucleotide-count',
    remark: 'the-four-keys-from-the-start',
    triggers: ["void f() { std::map<char, int> m{{'A', 0}}; }"],
    ignores: ['void f() { std::map<char, int> m; }'],
  },
];
