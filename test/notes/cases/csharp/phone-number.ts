export default [
  {
    note: 'csharp/phone-number',
    remark: 'keep-the-digits-instead-of-removing-the-rest',
    triggers: ['class C { void F() { var d = s.Replace("(", "").Replace(")", "").Replace("-", ""); } }'],
    ignores: ['class C { void F() { var d = s.Where(char.IsDigit); } }'],
  },
];
