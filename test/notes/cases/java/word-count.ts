export default [
  {
    note: 'java/word-count',
    remark: 'count-with-merge',
    triggers: ['void f() { if (counts.containsKey(word)) { more(); } }'],
    ignores: ['void f() { counts.merge(word, 1, Integer::sum); }'],
  },
];
