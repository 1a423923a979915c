export default [
  {
    note: 'c/scrabble-score',
    remark: 'a-table-of-scores',
    triggers: ["void f(void) { total += SCORES[c - 'a']; }"],
    ignores: ["void f(void) { switch (c) { case 'D': return 2; } }"],
  },
  {
    note: 'c/scrabble-score',
    remark: 'look-the-score-up',
    triggers: ["void f(void) { switch (c) { case 'D': return 2; } }"],
    ignores: ['#include "stub.h"', "void f(void) { total += SCORES[c - 'a']; }"],
  },
  {
    note: 'c/scrabble-score',
    remark: 'check-the-letter-before-the-look-up',
    triggers: ["void f(void) { total += SCORES[toupper(c) - 'A']; }"],
    ignores: ["void f(void) { if (isalpha(c)) total += SCORES[toupper(c) - 'A']; }"],
  },
];
