export default [
  {
    note: 'csharp/gigasecond',
    remark: 'add-the-seconds-directly',
    ignores: ['void F() { return moment.AddSeconds(n); }'],
    fixes: [
      ['void F() { return moment + TimeSpan.FromSeconds(n); }', 'void F() { return moment.AddSeconds(n); }'],
      [
        'class C { void F() { var answer = moment.Add(TimeSpan.FromSeconds(count)); } }',
        'class C { void F() { var answer = moment.AddSeconds(count); } }',
      ],
    ],
  },
  {
    note: 'csharp/gigasecond',
    remark: 'write-the-number-as-a-literal',
    ignores: ['void F() { return moment.AddSeconds(1e9); }'],
    fixes: [['void F() { return moment.AddSeconds(Math.Pow(10, 9)); }', 'void F() { return moment.AddSeconds(1e9); }']],
  },
  {
    note: 'csharp/gigasecond',
    remark: 'the-calendar-left-to-datetime',
    triggers: ['void F() { return moment.AddSeconds(1e9); }'],
    ignores: ['void F() { return moment; }'],
  },
];
