export default [
  {
    note: 'csharp/log-levels',
    remark: 'reuse-message-and-loglevel',
    triggers: ["class C { string Reformat(string l) => l.Split(':')[1]; }"],
    ignores: ['class C { string Reformat(string l) => Message(l); }'],
  },
  {
    note: 'csharp/log-levels',
    remark: 'a-message-can-hold-a-colon',
    ignores: ["void F() { return line.Split(':')[0]; }"],
    fixes: [["void F() { return line.Split(':')[1]; }", "void F() { return line.Split(':', 2)[1]; }"]],
  },
  {
    note: 'csharp/log-levels',
    remark: 'find-the-level-by-its-brackets',
    triggers: ['void F() { if (line.Contains("WARNING")) Go(); }'],
    ignores: ["void F() { var end = line.IndexOf(']'); }"],
  },
  {
    note: 'csharp/log-levels',
    remark: 'built-from-the-two-parts',
    triggers: ['void F() { return Message(l) + LogLevel(l); }'],
    ignores: ['void F() { return l; }'],
  },
  {
    note: 'csharp/log-levels',
    remark: 'split-only-at-the-first-colon',
    triggers: ["void F() { var parts = line.Split(':'); return parts[1]; }"],
    ignores: ["void F() { var parts = line.Split(':'); return parts[0]; }"],
  },
];
