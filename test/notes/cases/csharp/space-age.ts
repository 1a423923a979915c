export default [
  {
    note: 'csharp/space-age',
    remark: 'build-on-the-age-on-earth',
    triggers: ['void F() { var a = s / 31557600; var b = s / 31557600; var c = s / 31557600; }'],
    ignores: ['void F() { var a = s / 31557600; }'],
  },
  {
    note: 'csharp/space-age',
    remark: 'name-the-orbital-periods',
    triggers: ['void F() { return OnEarth() / 0.2408467; }'],
    ignores: ['void F() { const double Mercury = 0.2408467; }'],
  },
  {
    note: 'csharp/space-age',
    remark: 'built-on-the-age-on-earth',
    triggers: ['void F() { return OnEarth() / Mars; }'],
    ignores: ['void F() { return s / Mars; }'],
  },
];
