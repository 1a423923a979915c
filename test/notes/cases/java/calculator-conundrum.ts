export default [
  {
    note: 'java/calculator-conundrum',
    remark: 'format-the-result-once',
    triggers: [
      'String f() { if (plus) { return a + " + " + b + " = " + (a + b); } return a + " * " + b + " = " + (a * b); }',
    ],
    ignores: ['String f() { return String.format("%d %s %d = %d", a, op, b, result); }'],
  },
  {
    note: 'java/calculator-conundrum',
    remark: 'pass-on-the-real-exception',
    triggers: ['void f() { throw new IllegalOperationException("zero", new ArithmeticException()); }'],
    ignores: [
      'void f() { try { divide(); } catch (ArithmeticException e) { throw new IllegalOperationException("zero", e); } }',
    ],
  },
  {
    note: 'java/calculator-conundrum',
    remark: 'the-cause-is-kept',
    triggers: [
      'void f() { try { divide(); } catch (ArithmeticException e) { throw new IllegalOperationException("zero", e); } }',
    ],
    ignores: ['void f() { throw new IllegalOperationException("zero"); }'],
  },
];
