export default [
  {
    note: 'java/nucleotide-count',
    remark: 'count-straight-into-the-map',
    triggers: ["void f() { switch (c) { case 'G': g++; } }"],
    ignores: ['void f() { counts.merge(c, 1, Integer::sum); }'],
  },
];
