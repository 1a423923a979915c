export default [
  {
    note: 'c/space-age',
    remark: 'a-table-of-the-periods',
    triggers: ['void f(void) { static const float PERIODS[] = {0.2408467, 0.61519726}; }'],
    ignores: ['void f(void) { switch (p) { case MARS: return s / 1.88; } }'],
  },
  {
    note: 'c/space-age',
    remark: 'put-the-periods-in-a-table',
    triggers: ['void f(void) { switch (p) { case MARS: return s / 1.88; } }'],
    ignores: ['#include "stub.h"', 'void f(void) { static const float PERIODS[] = {0.2408467, 0.61519726}; }'],
  },
  {
    note: 'c/space-age',
    remark: 'tie-each-period-to-its-planet',
    triggers: ['void f(void) { float p[] = {0.2408467, 0.61519726}; }'],
    ignores: ['void f(void) { float p[] = {[MERCURY] = 0.2408467}; }'],
  },
];
