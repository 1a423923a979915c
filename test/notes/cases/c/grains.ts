export default [
  {
    note: 'c/grains',
    remark: 'a-shift-for-the-square',
    triggers: ['void f(void) { return (uint64_t)1 << (i - 1); }'],
    ignores: ['void f(void) { return pow(2, i - 1); }'],
  },
  {
    note: 'c/grains',
    remark: 'double-with-a-shift',
    triggers: ['void f(void) { return pow(2, i - 1); }'],
    ignores: ['#include "stub.h"', 'void f(void) { return (uint64_t)1 << (i - 1); }'],
  },
  {
    note: 'c/grains',
    remark: 'the-total-needs-no-loop',
    triggers: ['uint64_t total(void) { for (int i = 1; i <= 64; i++) t += square(i); return t; }'],
    ignores: ['void f(void) { return (uint64_t)1 << (i - 1); }'],
  },
  {
    note: 'c/grains',
    remark: 'two-to-the-64th-does-not-fit',
    triggers: ['void f(void) { return pow(2, 64) - 1; }'],
    ignores: ['void f(void) { return (uint64_t)1 << (i - 1); }'],
  },
];
