export default [
  {
    note: 'java/isogram',
    remark: 'let-a-set-find-the-repeats',
    triggers: ['boolean twice = word.indexOf(c) != word.lastIndexOf(c);'],
    ignores: ['boolean twice = !seen.add(c);'],
  },
  {
    note: 'java/isogram',
    remark: 'let-add-report-the-repeat',
    triggers: ['void f() { if (seen.contains(c)) { stop(); } seen.add(c); }'],
    ignores: ['void f() { if (!seen.add(c)) { stop(); } }'],
  },
  {
    note: 'java/isogram',
    remark: 'a-set-for-the-repeats',
    triggers: ['Set<Character> seen = new HashSet<>();'],
    ignores: ['List<Character> seen = new ArrayList<>();'],
  },
  {
    note: 'java/isogram',
    remark: 'let-a-set-remember-the-letters',
    triggers: ['Map<Character, Integer> counts = new HashMap<>();'],
    ignores: ['Set<Character> seen = new HashSet<>();'],
  },
  {
    note: 'java/isogram',
    remark: 'keep-the-letters-instead-of-removing-the-separators',
    triggers: ['String s = phrase.replaceAll("[- ]", "");'],
    ignores: ['String s = phrase.replaceAll("[^a-z]", "");'],
  },
];
