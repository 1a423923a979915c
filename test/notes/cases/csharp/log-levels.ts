export default [
  {
    note: 'csharp/log-levels',
    remark: 'Reuse Message and LogLevel',
    triggers: ["class C { string Reformat(string l) => l.Split(':')[1]; }"],
    ignores: ['class C { string Reformat(string l) => Message(l); }'],
  },
  {
    note: 'csharp/log-levels',
    remark: 'A message can hold a colon',
    ignores: ["void F() { return line.Split(':')[0]; }"],
    fixes: [["void F() { return line.Split(':')[1]; }", "void F() { return line.Split(':', 2)[1]; }"]],
  },
  {
    note: 'csharp/log-levels',
    remark: 'Find the level by its brackets',
    triggers: ['void F() { if (line.Contains("WARNING")) Go(); }'],
    ignores: ["void F() { var end = line.IndexOf(']'); }"],
  },
  {
    note: 'csharp/log-levels',
    remark: 'Built from the two parts',
    triggers: ['void F() { return Message(l) + LogLevel(l); }'],
    ignores: ['void F() { return l; }'],
  },
  {
    note: 'csharp/log-levels',
    remark: 'Split only at the first colon',
    triggers: ["void F() { var parts = line.Split(':'); return parts[1]; }"],
    ignores: ["void F() { var parts = line.Split(':'); return parts[0]; }"],
  },
];
