export default [
  {
    note: 'kotlin/hamming',
    remark: 'counting-with-a-condition',
    triggers: ['val n = a.zip(b).count { (x, y) -> x != y }'],
    ignores: ['fun f() {\nfor (i in a.indices) {\nif (a[i] != b[i]) n++\n}\n}'],
  },
  {
    note: 'kotlin/hamming',
    remark: 'pair-the-strands-and-count',
    triggers: ['fun f() {\nfor (i in a.indices) {\nif (a[i] != b[i]) n++\n}\n}'],
    ignores: ['val n = a.zip(b).count { (x, y) -> x != y }'],
  },
  {
    note: 'kotlin/hamming',
    remark: 'name-the-halves-of-the-pair',
    triggers: ['val n = a.zip(b).count { it.first != it.second }'],
    ignores: ['val n = a.zip(b).count { (x, y) -> x != y }'],
  },
];
