export default [
  {
    note: 'kotlin/anagram',
    remark: 'comparing-sorted-letters-or-counts',
    triggers: ['val key = word.lowercase().toList().sorted()'],
    ignores: ['val key = word.toSet()'],
  },
  {
    note: 'kotlin/anagram',
    remark: 'prepare-the-source-word-once',
    triggers: ['class A(val word: String) {\nfun f(c: String) = word.lowercase().toList().sorted() == g(c)\n}'],
    ignores: ['class A(word: String) {\nval key = word.lowercase().toList().sorted()\n}'],
  },
  {
    note: 'kotlin/anagram',
    remark: 'compare-without-regard-to-case',
    triggers: ['val b = a.lowercase() != b.lowercase()'],
    ignores: ['val key = word.lowercase().toList().sorted()'],
  },
];
