export default [
  {
    note: 'c/collatz-conjecture',
    remark: 'a-plain-loop',
    triggers: ['void f(void) { while (n != 1) { n = next(n); count++; } }'],
    ignores: ['void f(void) { return n == 1 ? 0 : 1 + steps(next(n)); }'],
  },
  {
    note: 'c/collatz-conjecture',
    remark: 'count-in-a-loop',
    triggers: ['void f(void) { return n == 1 ? 0 : 1 + steps(next(n)); }'],
    ignores: ['#include "stub.h"', 'void f(void) { while (n != 1) { n = next(n); count++; } }'],
  },
  {
    note: 'c/collatz-conjecture',
    remark: 'leave-room-for-the-climb',
    triggers: ['void f(void) { n = 3 * n + 1; }'],
    ignores: ['void f(void) { long long n = start; n = 3 * n + 1; }'],
  },
  {
    note: 'c/collatz-conjecture',
    remark: 'use-the-name-of-the-error',
    triggers: ['void f(void) { return -1; }'],
    ignores: ['void f(void) { while (n != 1) { n = next(n); count++; } }'],
  },
];
