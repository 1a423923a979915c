export default [
  {
    note: 'c/binary-search',
    remark: 'halving-the-range',
    triggers: ['void f(void) { mid = lo + (hi - lo) / 2; }'],
    ignores: ['void f(void) { for (size_t i = 0; i < n; i++) if (a[i] == v) return a + i; }'],
  },
  {
    note: 'c/binary-search',
    remark: 'halve-the-range',
    triggers: ['void f(void) { for (size_t i = 0; i < n; i++) if (a[i] == v) return a + i; }'],
    ignores: ['#include "stub.h"', 'void f(void) { mid = lo + (hi - lo) / 2; }'],
  },
  {
    note: 'c/binary-search',
    remark: 'index-with-size-t',
    triggers: ['void f(void) { int hi = length - 1; }'],
    ignores: ['void f(void) { mid = lo + (hi - lo) / 2; }'],
  },
  {
    note: 'c/binary-search',
    remark: 'find-the-middle-without-overflow',
    triggers: ['void f(void) { mid = (lo + hi) / 2; }'],
    ignores: ['void f(void) { mid = lo + (hi - lo) / 2; }'],
  },
];
