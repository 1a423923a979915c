export default [
  {
    note: 'csharp/clock',
    remark: 'minutes-since-midnight',
    triggers: ['class C { const int Day = 24 * 60; }'],
    ignores: ['class C { int hour; }'],
  },
  {
    note: 'csharp/clock',
    remark: 'keep-only-the-minutes-since-midnight',
    triggers: ['class C { int F() => hours % 24; }'],
    ignores: ['class C { int F() => (m % 1440 + 1440) % 1440; }'],
  },
  {
    note: 'csharp/clock',
    remark: 'return-a-new-clock',
    triggers: ['class C { Clock Add(int n) { minutes += n; return this; } }'],
    ignores: ['class C { Clock Add(int n) => new Clock(0, minutes + n); }'],
  },
];
