export default [
  {
    note: 'c/numbers',
    remark: 'keep-whole-numbers-out-of-pow',
    triggers: [
      'void f(void) { n += d * pow(base, i); }',
      'void f(void) { n = pow(2, i); }',
      'void f(void) { n = pow(x, 2); }',
    ],
    ignores: ['void f(void) { d = pow(x, 0.5); }'],
  },
  {
    note: 'c/numbers',
    remark: 'shift-a-value-that-is-wide-enough',
    triggers: ['void f(void) { n = 1ul << i; }'],
    ignores: ['void f(void) { n = 1ULL << i; }'],
  },
  {
    note: 'c/numbers',
    remark: 'seed-the-generator-once',
    triggers: ['void f(void) { srand(time(NULL)); }'],
    ignores: ['void f(void) { if (!seeded) srand(time(NULL)); }'],
  },
  {
    note: 'c/numbers',
    remark: 'let-abs-drop-the-sign',
    triggers: ['void f(void) { if (d < 0) d *= -1; }'],
    ignores: ['void f(void) { if (d < 0) d = -1; }'],
  },
  {
    note: 'c/numbers',
    remark: 'wrap-around-with-a-remainder',
    triggers: ['void f(void) { while (h >= 24) h -= 24; }'],
    ignores: ['void f(void) { while (h >= 24) h /= 2; }'],
  },
];
