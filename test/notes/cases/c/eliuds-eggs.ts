export default [
  {
    note: 'c/eliuds-eggs',
    remark: 'until-no-bit-is-left',
    triggers: [
      'void f(void) { while (v) { n += v & 1; v >>= 1; } }',
      'void f(void) { for (; v; v >>= 1) n += v & 1; }',
    ],
    ignores: ['void f(void) { for (int i = 0; i < 32; i++) n += (v >> i) & 1; }'],
  },
  {
    note: 'c/eliuds-eggs',
    remark: 'stop-when-no-bit-is-left',
    triggers: ['void f(void) { for (int i = 0; i < 32; i++) n += (v >> i) & 1; }'],
    ignores: ['void f(void) { while (v) { n += v & 1; v >>= 1; } }'],
  },
  {
    note: 'c/eliuds-eggs',
    remark: 'shift-an-unsigned-value',
    triggers: ['int egg_count(int v) { return v >> 1; }'],
    ignores: ['void f(void) { while (v) { n += v & 1; v >>= 1; } }'],
  },
];
