export default [
  {
    note: 'csharp/robot-name',
    remark: 'the-upper-bound-is-left-out',
    triggers: ['void F() { var n = random.Next(0, 999); }'],
    ignores: ['void F() { var n = random.Next(0, 1000); }'],
  },
  {
    note: 'csharp/robot-name',
    remark: 'let-add-do-the-checking',
    triggers: ['void F() { do { name = Draw(); } while (used.Contains(name)); }'],
    ignores: ['void F() { do { name = Draw(); } while (!used.Add(name)); }'],
  },
];
