export default [
  {
    note: 'csharp/tim-from-marketing',
    remark: 'settle-the-department-with',
    triggers: ['void F() { if (department == null) Go(); }'],
    ignores: ['void F() { var label = department?.ToUpper() ?? "OWNER"; }'],
  },
  {
    note: 'csharp/tim-from-marketing',
    remark: 'build-the-shared-part-once',
    triggers: [
      'void F() { if (id == null) return $"{name} - {d}"; return $"[{id}] - {name} - {d}"; }',
      'class C { void F() { return id == null ? $"{name} - {d}" : $"[{id}] - {name} - {d}"; } }',
    ],
    ignores: ['void F() { var label = $"{name} - {d}"; }'],
  },
];
