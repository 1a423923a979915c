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
  {
    note: 'java/scrabble-score',
    remark: 'a-value-for-each-letter',
    triggers: ['class S { static final Map<Character, Integer> VALUES = build(); }'],
    ignores: ['class S { static final Map<String, Integer> GROUPS = build(); }'],
  },
  {
    note: 'java/scrabble-score',
    remark: 'go-straight-from-the-letter-to-its-value',
    triggers: ['int value(String c) { if ("DG".contains(c)) return 2; return 1; }'],
    ignores: ["int value(char c) { return switch (c) { case 'D', 'G' -> 2; default -> 1; }; }"],
  },
];
