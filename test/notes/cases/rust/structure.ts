export default [
  {
    note: 'rust/structure',
    remark: 'write-the-shared-part-once',
    triggers: [
      'fn f() { if big { total = price(items, 10) + tax(items) + fee; } else { total = price(items, 20) + tax(items) + fee; } }',
    ],
    ignores: ['fn f() { if big { total = 1; } else { total = 2; } }'],
  },
  {
    note: 'rust/structure',
    remark: 'move-repeated-code-into-a-helper',
    triggers: [
      'fn a() -> u32 { price(items, 10) + tax(items) + fee }\nfn b() -> u32 { price(items, 20) + tax(items) + fee }',
    ],
    ignores: ['fn a() -> u32 { 1 }\nfn b() -> u32 { 2 }'],
  },
  {
    note: 'rust/structure',
    remark: 'work-it-out-once',
    triggers: ['fn f() { let a = f(x, y) + g(z) > 1;\nlet b = f(x, y) + g(z) > 2;\nlet c = f(x, y) + g(z) > 3; }'],
    ignores: ['fn f() { let a = f(x, y) + g(z); }'],
  },
  {
    note: 'rust/structure',
    remark: 'split-up-the-long-function',
    triggers: [
      'fn f() {\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\n}',
    ],
    ignores: ['fn f() { step(); }'],
  },
  {
    note: 'rust/structure',
    remark: 'use-the-field-shorthand',
    ignores: ['fn f() { User { name: text } }'],
    fixes: [['fn f() { User { name: name } }', 'fn f() { User { name } }']],
  },
  {
    note: 'rust/structure',
    remark: 'take-the-other-fields-with-self',
    triggers: ['fn f() { Robot { x: self.x, y: self.y, facing } }'],
    ignores: ['fn f() { Robot { facing, ..self } }'],
  },
  {
    note: 'rust/structure',
    remark: 'implement-display-rather-than-to-string',
    triggers: ['impl ToString for Card {}'],
    ignores: ['impl fmt::Display for Card {}'],
  },
];
