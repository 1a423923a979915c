export default [
  {
    note: 'c/resistor-color',
    remark: 'one-array-of-the-colours',
    triggers: ['void f(void) { static const band_t ALL[] = {BLACK, BROWN}; }'],
    ignores: ['void f(void) { return malloc(10); }'],
  },
  {
    note: 'c/resistor-color',
    remark: 'the-colours-need-no-allocation',
    triggers: ['void f(void) { p = malloc(10); }'],
    ignores: ['void f(void) { static const band_t ALL[] = {BLACK, BROWN}; }'],
  },
  {
    note: 'c/resistor-color',
    remark: 'the-enum-is-the-code',
    triggers: ['void f(void) { switch (c) { case BLACK: return 0; } }'],
    ignores: ['void f(void) { static const band_t ALL[] = {BLACK, BROWN}; }'],
  },
  {
    note: 'c/resistor-color',
    remark: 'let-the-enum-count',
    triggers: ['enum band { BLACK = 0, BROWN = 1, RED = 2, ORANGE = 3 };'],
    ignores: ['void f(void) { static const band_t ALL[] = {BLACK, BROWN}; }'],
  },
];
