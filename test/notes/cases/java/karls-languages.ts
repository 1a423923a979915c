export default [
  {
    note: 'java/karls-languages',
    remark: 'let-the-list-do-the-searching',
    triggers: ['boolean f() { for (String l : languages) { check(l); } return false; }'],
    ignores: ['boolean f() { return languages.contains("Java"); }'],
  },
  {
    note: 'java/karls-languages',
    remark: 'reuse-containslanguage',
    triggers: ['boolean isExciting() { return languages.contains("Java"); }'],
    ignores: ['boolean isExciting() { return containsLanguage("Java"); }'],
  },
  {
    note: 'java/karls-languages',
    remark: 'the-lists-own-methods',
    triggers: ['boolean f() { return languages.isEmpty(); }'],
    ignores: ['boolean f() { return languages.size() == 0; }'],
  },
];
