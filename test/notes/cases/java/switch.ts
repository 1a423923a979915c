export default [
  {
    note: 'java/switch',
    remark: 'use-a-switch-for-one-value-with-many-outcomes',
    triggers: [
      "void f() { if (c == 'a') { a(); } else if (c == 'b') { b(); } else if (c == 'c') { c(); } else if (c == 'd') { d(); } }",
    ],
    ignores: ["void f() { if (c == 'a') { a(); } else if (c == 'b') { b(); } }"],
  },
  {
    note: 'java/switch',
    remark: 'write-the-switch-with-arrows',
    triggers: ['int f() { switch (c) { case 1: return 5; case 2: case 3: return 6; default: return 0; } }'],
    ignores: ['int f() { return switch (c) { case 1 -> 5; case 2, 3 -> 6; default -> 0; }; }'],
  },
  {
    note: 'java/switch',
    remark: 'group-the-cases-that-share-a-result',
    triggers: [
      'int f() { switch (c) { case 1: return 5; case 2: return 5; } }',
      'int f() { return switch (c) { case 1 -> 5; case 2 -> 5; default -> 0; }; }',
    ],
    ignores: ['int f() { return switch (c) { case 1, 2 -> 5; default -> 0; }; }'],
  },
  {
    note: 'java/switch',
    remark: 'let-the-switch-give-the-value',
    triggers: ['void f() { switch (c) { case 1 -> v = 5; case 2 -> v = 6; default -> v = 0; } }'],
    ignores: ['void f() { switch (c) { case 1 -> v = 5; case 2 -> w = 6; default -> v = 0; } }'],
  },
];
