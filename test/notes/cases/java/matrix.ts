export default [
  {
    note: 'java/matrix',
    remark: 'Parse once, in the constructor',
    triggers: ['int[] getRow(int n) { return parse(lines[n].split(" ")); }'],
    ignores: ['int[] getRow(int n) { return cells[n - 1].clone(); }'],
  },
];
