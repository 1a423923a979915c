export default [
  {
    note: 'rust/saddle-points',
    remark: 'find-the-extremes-once',
    triggers: [
      'fn f() { for row in input { for value in row { if row.iter().all(|other| other <= value) { keep(value); } } } }',
      'fn f() { let is_saddle = is_largest(row, value) && is_smallest(column, value); }',
    ],
    ignores: ['fn f() { let largest = input.iter().map(|row| row.iter().max()); }'],
  },
  {
    note: 'rust/saddle-points',
    remark: 'extremes-worked-out-first',
    triggers: ['fn f() { let largest = row.iter().max(); }'],
    ignores: ['fn f() { row.iter().all(|other| other <= value) }'],
  },
];
