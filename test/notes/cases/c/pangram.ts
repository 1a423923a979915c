export default [
  {
    note: 'c/pangram',
    remark: 'marking-the-letters',
    triggers: ["void f(void) { seen |= 1u << (c - 'a'); }", "void f(void) { seen[c - 'a']++; }"],
    ignores: ["void f(void) { for (c = 'a'; c <= 'z'; c++) if (!strchr(s, c)) return false; }"],
  },
  {
    note: 'c/pangram',
    remark: 'mark-the-letters-in-one-pass',
    triggers: ["void f(void) { for (c = 'a'; c <= 'z'; c++) if (!strchr(s, c)) return false; }"],
    ignores: ['#include "stub.h"', "void f(void) { seen |= 1u << (c - 'a'); }"],
  },
];
