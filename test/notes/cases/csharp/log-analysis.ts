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
    ignores: ['void F() { return text.Split(mark)[0]; }'],
    fixes: [['void F() { return text.Split(mark)[1]; }', 'void F() { return text.Split(mark, 2)[1]; }']],
  },
  {
    note: 'csharp/log-analysis',
    remark: 'built-on-the-general-methods',
    triggers: ['void F() { return log.SubstringBetween("[", "]"); }'],
    ignores: ['void F() { return log; }'],
  },
];
