export default [
  {
    note: 'rust/robot-simulator',
    remark: 'Fold over the instructions',
    triggers: ['fn instructions(self) { for c in s.chars() { r = r.advance(); } }'],
    ignores: ['fn instructions(self) { s.chars().fold(self, step) }'],
  },
  {
    note: 'rust/robot-simulator',
    remark: 'Build the robot once',
    triggers: [
      'fn turn_left(self) { match d { N => Self { d: W }, W => Self { d: S }, S => Self { d: E }, E => Self { d: N } } }',
    ],
    ignores: ['fn turn_left(self) { Self { d: self.d.left(), ..self } }'],
  },
  {
    note: 'rust/robot-simulator',
    remark: 'Struct update syntax',
    triggers: ['fn f() { Self { x, ..self } }'],
    ignores: ['fn f() { Self { x, y } }'],
  },
];
