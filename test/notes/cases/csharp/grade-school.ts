export default [
  {
    note: 'csharp/grade-school',
    remark: 'build-the-roster-from-the-grades',
    triggers: ['class C { object Roster() { foreach (var g in grades) all.AddRange(g); return all; } }'],
    ignores: ['class C { object Roster() => grades.SelectMany(Grade); }'],
  },
];
