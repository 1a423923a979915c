export default [
  {
    note: 'java/anagram',
    remark: 'prepare-the-word-once',
    triggers: ['boolean f(String c) { return Arrays.equals(sorted(c), this.word.chars().sorted().toArray()); }'],
    ignores: ['boolean f(String c) { return Arrays.equals(sorted(c), letters); }'],
  },
  {
    note: 'java/anagram',
    remark: 'sorted-letters',
    triggers: ['int[] key = word.chars().sorted().toArray();'],
    ignores: ['boolean same = a.length() == b.length();'],
  },
  {
    note: 'java/anagram',
    remark: 'compare-the-sorted-letters',
    triggers: ['String rest = candidate.replaceFirst(letter, "");'],
    ignores: ['int[] key = word.chars().sorted().toArray();'],
  },
];
