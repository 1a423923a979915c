export default [
  {
    note: 'java/rna-transcription',
    remark: 'give-the-complement-a-method',
    triggers: ["void f() { for (char c : cs) { switch (c) { case 'G': out.append('C'); } } }"],
    ignores: ["char complement(char c) { return switch (c) { case 'G' -> 'C'; default -> c; }; }"],
  },
];
