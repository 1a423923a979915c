export default [
  {
    note: 'csharp/log-analysis',
    remark: 'build-on-your-own-extensions',
    triggers: ['class C { string Message(string l) => l.Split(": ")[1]; }'],
    ignores: ['class C { string Message(string l) => l.SubstringAfter(": "); }'],
  },
  {
    note: 'csharp/log-analysis',
    remark: 'the-delimiter-can-occur-again',
    triggers: ['class C { static string SubstringAfter(this string s, string d) => s.Split(d).Last(); }'],
    ignores: ['void F() { return text.Split(mark)[0]; }'],
    fixes: [['void F() { return text.Split(mark)[1]; }', 'void F() { return text.Split(mark, 2)[1]; }']],
  },
  {
    note: 'csharp/log-analysis',
    remark: 'built-on-the-general-methods',
    triggers: ['void F() { return log.SubstringBetween("[", "]"); }'],
    ignores: ['void F() { return log; }'],
  },
  {
    note: 'csharp/log-analysis',
    remark: 'look-for-the-end-after-the-start',
    triggers: [
      'class C { static string SubstringBetween(this string s, string a, string b) => s[(s.IndexOf(a) + a.Length)..s.IndexOf(b)]; }',
    ],
    ignores: [
      'class C { static string SubstringBetween(this string s, string a, string b) { var rest = s.SubstringAfter(a); return rest[..rest.IndexOf(b)]; } }',
    ],
  },
];
