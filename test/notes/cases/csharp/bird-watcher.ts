export default [
  {
    note: 'csharp/bird-watcher',
    remark: 'take-the-size-from-the-array',
    triggers: ['class C { void F() { for (int i = 0; i < 7; i++) { sum += birdsPerDay[i]; } } }'],
    ignores: ['void F() { return birdsPerDay[^1]; }'],
    fixes: [['void F() { return birdsPerDay[6]; }', 'void F() { return birdsPerDay[^1]; }']],
  },
  {
    note: 'csharp/bird-watcher',
    remark: 'add-one-with',
    ignores: ['void F() { days[i] = days[i] + 2; }'],
    fixes: [
      ['void F() { days[i] = days[i] + 1; }', 'void F() { days[i]++; }'],
      ['class C { void F() { days[today] = Today() + 1; } }', 'class C { void F() { days[today]++; } }'],
    ],
  },
  {
    note: 'csharp/bird-watcher',
    remark: 'return-as-soon-as-you-know',
    triggers: ['void F() { foreach (var n in days) { if (n == 0) found = true; } }'],
    ignores: ['void F() { foreach (var n in days) { if (n == 0) return true; } }'],
  },
  {
    note: 'csharp/bird-watcher',
    remark: 'name-the-busy-day',
    triggers: ['void F() { if (n >= 5) busy++; }', 'class C { void F() { var answer = size > 4; } }'],
    ignores: ['void F() { if (n >= BusyDayMinimum) busy++; }'],
  },
  {
    note: 'csharp/bird-watcher',
    remark: 'counting-from-the-end',
    triggers: ['void F() { return days[^1]; }'],
    ignores: ['void F() { return days[6]; }'],
  },
];
