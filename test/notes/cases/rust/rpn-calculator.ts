export default [
  {
    note: 'rust/rpn-calculator',
    remark: 'let-pop-report-a-missing-operand',
    ignores: ['fn f() { let b = stack.pop()?; }'],
    fixes: [['fn f() { let b = stack.pop().unwrap(); }', 'fn f() { let b = stack.pop()?; }']],
  },
  {
    note: 'rust/rpn-calculator',
    remark: 'pop-the-operands-in-one-place',
    triggers: ['fn f() { s.pop(); s.pop(); s.pop(); s.pop(); s.pop(); s.pop(); }'],
    ignores: ['fn f() { s.pop(); s.pop(); }'],
  },
  {
    note: 'rust/rpn-calculator',
    remark: 'dividing-by-zero-panics',
    triggers: ['fn f() { stack.push(a / b); }'],
    ignores: ['fn f() { stack.push(a.checked_div(b)?); }'],
  },
  {
    note: 'rust/rpn-calculator',
    remark: 'popping-with-the-question-mark',
    triggers: ['fn f() { let b = stack.pop()?; }'],
    ignores: ['fn f() { let b = stack.pop(); }'],
  },
];
