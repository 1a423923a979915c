export default [
  {
    note: 'c/armstrong-numbers',
    remark: 'digits-by-division',
    triggers: ['void f(void) { d = n % 10; }'],
    ignores: ['void f(void) { sprintf(s, "%d", n); }'],
  },
  {
    note: 'c/armstrong-numbers',
    remark: 'take-the-digits-by-division',
    triggers: ['void f(void) { sprintf(s, "%d", n); }'],
    ignores: ['#include "stub.h"', 'void f(void) { d = n % 10; }'],
  },
  {
    note: 'c/armstrong-numbers',
    remark: 'raise-the-digits-as-whole-numbers',
    triggers: ['void f(void) { sum += pow(d, n); }'],
    ignores: ['void f(void) { d = n % 10; }'],
  },
];
