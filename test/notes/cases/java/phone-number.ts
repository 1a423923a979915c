export default [
  {
    note: 'java/phone-number',
    remark: 'reject-any-punctuation-not-a-list-of-it',
    triggers: ['boolean b = s.contains("@");', "void f() { if (c == '@') fail(); }"],
    ignores: ['boolean b = s.matches("\\\\d+");'],
  },
];
