export default [
  {
    note: 'rust/run-length-encoding',
    remark: 'write-a-run-in-one-place',
    triggers: ['fn encode() { for c in s { if n > 1 { a(); } } if n > 1 { a(); } }'],
    ignores: ['fn encode() { for c in s { if n > 1 { a(); } } }'],
  },
  {
    note: 'rust/run-length-encoding',
    remark: 'looking-ahead',
    triggers: ['fn f() { s.chars().peekable() }'],
    ignores: ['fn f() { s.chars() }'],
  },
];
