export default [
  {
    note: 'cpp/roman-numerals',
    remark: 'a-table-of-numerals',
    triggers: ['const P table[] = {{900, "CM"}};'],
    ignores: ['void f() { s += "CM"; }'],
  },
  {
    note: 'cpp/roman-numerals',
    remark: 'drive-one-loop-from-a-table',
    triggers: ['S f(int n) { S s; while (n >= 1000) { s += "M"; n -= 1000; } return s; }'],
    ignores: ['const P table[] = {{900, "CM"}};'],
  },
];
