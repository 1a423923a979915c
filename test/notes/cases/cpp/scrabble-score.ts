export default [
  {
    note: 'cpp/scrabble-score',
    remark: 'one-look-up-for-each-letter',
    triggers: ['void f() { std::map<char, int> values; }', "void f() { switch (c) { case 'a': return 1; } }"],
    ignores: ['void f() { g(); }'],
  },
  {
    note: 'cpp/scrabble-score',
    remark: 'look-the-letter-up-directly',
    triggers: ["int f(char c) { if (c == 'a' || c == 'e') return 1; return 0; }"],
    ignores: ["const std::map<char, int> values{{'a', 1}};"],
  },
];
