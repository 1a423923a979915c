export default [
  {
    note: 'c/two-fer',
    remark: 'one-format-for-both-cases',
    triggers: ['void f(void) { sprintf(b, "One for %s, one for me.", name ? name : "you"); }'],
    ignores: ['void f(void) { strcpy(b, "One for "); strcat(b, name); }'],
  },
  {
    note: 'c/two-fer',
    remark: 'write-the-sentence-once',
    triggers: ['void f(void) { strcpy(b, "One for "); strcat(b, name); }'],
    ignores: ['#include "stub.h"', 'void f(void) { sprintf(b, "One for %s, one for me.", name ? name : "you"); }'],
  },
];
