export default [
  {
    note: 'rust/low-power-embedded-game',
    remark: 'step-over-every-other-item',
    triggers: ['fn f() { iter.enumerate().filter(even) }'],
    ignores: ['fn f() { iter.step_by(2) }'],
  },
  {
    note: 'rust/low-power-embedded-game',
    remark: 'name-the-parts-with-a-pattern',
    triggers: ['fn f() { self.0.abs() + self.1.abs() }', 'fn f() { |pair| pair.1 }'],
    ignores: ['fn f() { let Position(x, y) = self; }'],
  },
  {
    note: 'rust/low-power-embedded-game',
    remark: 'a-tuple-in-one-expression',
    triggers: ['fn f() { (a / b, a % b) }'],
    ignores: ['fn f() { (q, r) }'],
  },
];
