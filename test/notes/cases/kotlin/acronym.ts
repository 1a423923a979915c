export default [
  {
    note: 'kotlin/acronym',
    remark: 'words-and-their-first-letters',
    triggers: ["val s = p.split(' ', '-').joinToString(\"\") { it.take(1) }"],
    ignores: ['fun f(s: String) {\nfor (c in s) g(c)\n}'],
  },
  {
    note: 'kotlin/acronym',
    remark: 'think-in-words',
    triggers: ['fun f(s: String) {\nfor (c in s) g(c)\n}'],
    ignores: ["val s = p.split(' ', '-').joinToString(\"\") { it.take(1) }"],
  },
];
