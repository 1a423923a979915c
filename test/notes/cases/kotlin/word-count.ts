export default [
  {
    note: 'kotlin/word-count',
    remark: 'counting-with-eachcount',
    triggers: ['val m = words.groupingBy { it }.eachCount()'],
    ignores: ['fun f(s: String) {\nfor (w in s.split(" ")) m[w] = 1\n}'],
  },
  {
    note: 'kotlin/word-count',
    remark: 'let-the-library-count',
    triggers: ['fun f(s: String) {\nfor (w in s.split(" ")) m[w] = 1\n}'],
    ignores: ['val m = words.groupingBy { it }.eachCount()'],
  },
  {
    note: 'kotlin/word-count',
    remark: 'match-the-words',
    triggers: ['val ws = s.split(" ")'],
    ignores: ['val m = words.groupingBy { it }.eachCount()'],
  },
];
