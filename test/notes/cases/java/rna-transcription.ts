export default [
  {
    note: 'java/rna-transcription',
    remark: 'give-the-complement-a-method',
    triggers: ["void f() { for (char c : cs) { switch (c) { case 'G': out.append('C'); } } }"],
    ignores: ["char complement(char c) { return switch (c) { case 'G' -> 'C'; default -> c; }; }"],
  },
  {
    note: 'java/rna-transcription',
    remark: 'one-rule-for-each-nucleotide',
    triggers: ["char f(char c) { return switch (c) { case 'G' -> 'C'; default -> 'G'; }; }"],
    ignores: ["char f(char c) { return c == 'G' ? 'C' : 'G'; }"],
  },
  {
    note: 'java/rna-transcription',
    remark: 'put-the-four-pairs-in-one-place',
    triggers: ["String f(String dna) { return dna.replace('A', 'U').replace('T', 'A'); }"],
    ignores: ["char f(char c) { return switch (c) { case 'G' -> 'C'; default -> 'G'; }; }"],
  },
];
