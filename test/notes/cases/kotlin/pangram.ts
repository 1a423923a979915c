export default [
  {
    note: 'kotlin/pangram',
    remark: 'asking-for-every-letter',
    triggers: ["val b = ('a'..'z').all { it in s }"],
    ignores: ["fun f(s: String) {\nfor (c in s) seen[c - 'a'] = true\n}"],
  },
  {
    note: 'kotlin/pangram',
    remark: 'a-set-of-letters',
    triggers: ["val b = s.filter { it in 'a'..'z' }.toSet().size == 26"],
    ignores: ["fun f(s: String) {\nfor (c in s) seen[c - 'a'] = true\n}"],
  },
  {
    note: 'kotlin/pangram',
    remark: 'ask-for-every-letter',
    triggers: ["fun f(s: String) {\nfor (c in s) seen[c - 'a'] = true\n}"],
    ignores: ["val b = ('a'..'z').all { it in s }", "val b = s.filter { it in 'a'..'z' }.toSet().size == 26"],
  },
  {
    note: 'kotlin/pangram',
    remark: 'count-only-a-to-z',
    triggers: ['val b = s.filter { it.isLetter() }.toSet().size == 26'],
    ignores: ["val b = ('a'..'z').all { it in s }"],
  },
  {
    note: 'kotlin/pangram',
    remark: 'let-a-range-be-the-alphabet',
    triggers: ['val a = "abcdefghijklmnopqrstuvwxyz"'],
    ignores: ["val b = ('a'..'z').all { it in s }"],
  },
];
