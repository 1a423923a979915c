export default [
  {
    note: 'java/scrabble-score',
    remark: 'build-the-table-once',
    triggers: ["class Score { Score() { points.put('A', 1); } }"],
    ignores: ["class Score { static { POINTS.put('A', 1); } }"],
  },
  {
    note: 'java/scrabble-score',
    remark: 'give-the-letters-value-a-method',
    triggers: ["void f() { for (char c : cs) { switch (c) { case 'a': n++; } } }"],
    ignores: ["int points(char c) { return switch (c) { case 'a' -> 1; default -> 0; }; }"],
  },
];
