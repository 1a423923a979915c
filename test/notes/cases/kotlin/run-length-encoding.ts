export default [
  {
    note: 'kotlin/run-length-encoding',
    remark: 'finding-the-runs-with-a-pattern',
    triggers: ['val runs = Regex("(.)\\\\1+")'],
    ignores: ['fun f(s: String) {\nfor (c in s) g(c)\n}'],
  },
  {
    note: 'kotlin/run-length-encoding',
    remark: 'taking-a-run-at-a-time',
    triggers: ['val run = s.takeWhile { it == s[0] }'],
    ignores: ['fun f(s: String) {\nfor (c in s) g(c)\n}'],
  },
  {
    note: 'kotlin/run-length-encoding',
    remark: 'let-a-pattern-find-the-runs',
    triggers: ['fun f(s: String) {\nfor (c in s) g(c)\n}'],
    ignores: ['val runs = Regex("(.)\\\\1+")', 'val run = s.takeWhile { it == s[0] }'],
  },
];
