export default [
  {
    note: 'csharp/lucians-luscious-lasagna',
    remark: 'reuse-expectedminutesinoven',
    ignores: ['void F() { return ExpectedMinutesInOven() - minutes; }'],
    fixes: [['void F() { return 40 - minutes; }', 'void F() { return ExpectedMinutesInOven() - minutes; }']],
  },
  {
    note: 'csharp/lucians-luscious-lasagna',
    remark: 'reuse-preparationtimeinminutes',
    triggers: ['class C { int ElapsedTimeInMinutes(int n, int m) => n * 2 + m; }'],
    ignores: ['class C { int PreparationTimeInMinutes(int n) => n * 2; }'],
  },
  {
    note: 'csharp/lucians-luscious-lasagna',
    remark: 'name-the-minutes-for-a-layer',
    triggers: ['void F() { return layers * 2; }', 'class C { void F() { var answer = 2 * layers; } }'],
    ignores: ['void F() { return layers * minutesPerLayer; }'],
  },
  {
    note: 'csharp/lucians-luscious-lasagna',
    remark: 'one-method-built-on-another',
    triggers: ['void F() { return PreparationTimeInMinutes(n) + m; }'],
    ignores: ['void F() { return n * 2 + m; }'],
  },
];
