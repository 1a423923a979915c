export default [
  {
    note: 'csharp/secure-munchester-united',
    remark: 'test-for-the-exact-type',
    triggers: [
      'void F() { if (s is SecurityJunior) Go(); }',
      'class C { void F() { var b = s is SecurityJunior || s is SecurityIntern; } }',
    ],
    ignores: ['void F() { if (s is Security) Go(); }'],
  },
  {
    note: 'csharp/secure-munchester-united',
    remark: 'the-exact-type',
    triggers: ['void F() { var exact = s.GetType() == typeof(Security); }'],
    ignores: ['void F() { var loose = s is Security; }'],
  },
];
