export default [
  {
    note: 'rust/minesweeper',
    remark: 'rows-as-bytes',
    triggers: ['fn f() { r.as_bytes() }'],
    ignores: ['fn f() { let grid: Vec<Vec<char>> = rows.iter().map(|row| row.chars().collect()).collect(); }'],
  },
  {
    note: 'rust/minesweeper',
    remark: 'index-the-rows-as-bytes',
    triggers: ['fn f() { let grid: Vec<Vec<char>> = rows.iter().map(|row| row.chars().collect()).collect(); }'],
    ignores: ['fn f() { r.as_bytes() }'],
  },
];
