export default [
  {
    note: 'java/acronym',
    remark: 'split-on-all-the-separators-at-once',
    triggers: ['String s = phrase.replace("-", " ");'],
    ignores: ['String[] words = phrase.split("[-_ ]+");'],
  },
  {
    note: 'java/acronym',
    remark: 'split-the-phrase-into-words-first',
    triggers: ["void f() { for (int i = 1; i < n; i++) if (s.charAt(i - 1) == ' ') add(i); }"],
    ignores: ['void f() { for (String word : words) add(word.charAt(0)); }'],
  },
];
