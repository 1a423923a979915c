export default [
  {
    note: 'cpp/structure',
    remark: 'write-the-shared-part-once',
    triggers: [
      'void f() { if (big) { total = price(items, 10) + tax(items) + fee; } else { total = price(items, 20) + tax(items) + fee; } }',
    ],
    ignores: ['void f() { if (big) { total = 1; } else { total = 2; } }'],
  },
  {
    note: 'cpp/structure',
    remark: 'split-up-the-long-function',
    triggers: [
      'void f() { \nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\nstep();\n }',
    ],
    ignores: ['void f() { step(); }'],
  },
];
