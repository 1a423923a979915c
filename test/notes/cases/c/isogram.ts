export default [
  {
    note: 'c/isogram',
    remark: 'remembering-the-letters',
    triggers: ["void f(void) { seen[c - 'a'] = true; }", "void f(void) { seen[c - 'a']++; }"],
    ignores: ['void f(void) { for (i = 0; s[i]; i++) for (j = 0; j < i; j++) if (s[i] == s[j]) return false; }'],
  },
  {
    note: 'c/isogram',
    remark: 'remember-the-letters',
    triggers: ['void f(void) { for (i = 0; s[i]; i++) for (j = 0; j < i; j++) if (s[i] == s[j]) return false; }'],
    ignores: ['#include "stub.h"', "void f(void) { seen[c - 'a'] = true; }"],
  },
];
