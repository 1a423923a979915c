export default [
  {
    note: 'cpp/high-scores',
    remark: 'sort-a-copy-of-the-scores',
    triggers: ['void f() { std::sort(scores.begin(), scores.end()); }'],
    ignores: ['void f() { std::sort(copy.begin(), copy.end()); }'],
  },
  {
    note: 'cpp/high-scores',
    remark: 'only-three-need-sorting',
    triggers: ['void f() { std::sort(copy.begin(), copy.end()); }'],
    ignores: ['void f() { std::partial_sort_copy(a, b, c, d); }'],
  },
];
