export default [
  {
    note: 'rust/pascals-triangle',
    remark: 'add-neighbours-with-windows',
    triggers: [
      'fn f() { last[i - 1] + last[i] }',
      'fn f() { row[index] + row[index + 1] }',
      'fn f() { row[index] + row[index - 1] }',
    ],
    ignores: ['fn f() { pair[0] + pair[1] }'],
  },
  {
    note: 'rust/pascals-triangle',
    remark: 'factorials-overflow-early',
    triggers: ['fn factorial(n: u32) -> u32 { 1 }'],
    ignores: ['fn row(n: u32) -> u32 { 1 }'],
  },
];
