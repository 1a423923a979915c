export default [
  {
    note: 'java/acronym',
    remark: 'split-on-all-the-separators-at-once',
    triggers: ['String s = phrase.replace("-", " ");'],
    ignores: ['String[] words = phrase.split("[-_ ]+");'],
  },
];
