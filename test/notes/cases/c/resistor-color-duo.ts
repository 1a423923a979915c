export default [
  {
    note: 'c/resistor-color-duo',
    remark: 'tens-and-ones',
    triggers: ['void f(void) { return bands[0] * 10 + bands[1]; }'],
    ignores: ['void f(void) { sprintf(s, "%d%d", a[0], a[1]); return atoi(s); }'],
  },
  {
    note: 'c/resistor-color-duo',
    remark: 'calculate-the-value',
    triggers: ['void f(void) { sprintf(s, "%d%d", a[0], a[1]); return atoi(s); }'],
    ignores: ['void f(void) { return bands[0] * 10 + bands[1]; }'],
  },
  {
    note: 'c/resistor-color-duo',
    remark: 'promise-to-leave-the-bands-alone',
    triggers: ['int color_code(resistor_band_t bands[]) { return 1; }'],
    ignores: ['void f(void) { return bands[0] * 10 + bands[1]; }'],
  },
];
