export default [
  {
    note: 'java/matrix',
    remark: 'parse-once-in-the-constructor',
    triggers: ['int[] getRow(int n) { return parse(lines[n].split(" ")); }'],
    ignores: ['int[] getRow(int n) { return cells[n - 1].clone(); }'],
  },
];
