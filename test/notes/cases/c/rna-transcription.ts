export default [
  {
    note: 'c/rna-transcription',
    remark: 'a-switch-or-a-table-for-the-complements',
    triggers: ["void f(void) { switch (c) { case 'G': return 'C'; } }"],
    ignores: ["void f(void) { if (c == 'G') r = 'C'; else r = g(c); }"],
  },
  {
    note: 'c/rna-transcription',
    remark: 'list-the-complements',
    triggers: ["void f(void) { if (c == 'G') r = 'C'; else r = g(c); }"],
    ignores: ["void f(void) { switch (c) { case 'G': return 'C'; } }"],
  },
  {
    note: 'c/rna-transcription',
    remark: 'write-at-the-position',
    triggers: ['void f(void) { while (*s) strcat(out, "C"); }'],
    ignores: ["void f(void) { switch (c) { case 'G': return 'C'; } }"],
  },
];
