export default [
  {
    note: 'rust/robot-simulator',
    remark: 'fold-over-the-instructions',
    triggers: ['fn instructions(self) { for c in s.chars() { r = r.advance(); } }'],
    ignores: ['fn instructions(self) { s.chars().fold(self, step) }'],
  },
  {
    note: 'rust/robot-simulator',
    remark: 'build-the-robot-once',
    triggers: [
      'fn turn_left(self) { match d { N => Self { d: W }, W => Self { d: S }, S => Self { d: E }, E => Self { d: N } } }',
    ],
    ignores: ['fn turn_left(self) { Self { d: self.d.left(), ..self } }'],
  },
  {
    note: 'rust/robot-simulator',
    remark: 'struct-update-syntax',
    triggers: ['fn f() { Self { x, ..self } }'],
    ignores: ['fn f() { Self { x, y } }'],
  },
];
