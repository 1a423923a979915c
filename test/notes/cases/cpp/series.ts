export default [
  {
    note: 'cpp/series',
    remark: 'let-substr-cut-the-slice',
    triggers: ['void f() { for (int i = 0; i < n; ++i) { for (int j = 0; j < k; ++j) { s += d[i + j]; } } }'],
    ignores: ['void f() { for (int i = 0; i < n; ++i) { v.push_back(d.substr(i, k)); } }'],
  },
];
