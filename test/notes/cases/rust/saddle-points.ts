export default [
  {
    note: 'rust/saddle-points',
    remark: 'find-the-extremes-once',
    triggers: [
      'fn f() { for row in input { for value in row { if row.iter().all(|other| other <= value) { keep(value); } } } }',
    ],
    ignores: ['fn f() { let largest = input.iter().map(|row| row.iter().max()); }'],
  },
];
