export default [
  {
    note: 'csharp/booking-up-for-beauty',
    remark: 'take-the-year-from-the-clock',
    triggers: ['void F() { return new DateTime(2024, 9, 15); }'],
    ignores: ['void F() { return new DateTime(DateTime.Now.Year, 9, 15); }'],
  },
  {
    note: 'csharp/booking-up-for-beauty',
    remark: 'compare-dates-with-operators',
    triggers: [
      'void F() { return DateTime.Compare(a, b) < 0; }',
      'class C { void F() { var answer = first.CompareTo(second); } }',
    ],
    ignores: ['void F() { return a < b; }'],
  },
  {
    note: 'csharp/booking-up-for-beauty',
    remark: 'midnight-is-the-default',
    ignores: ['void F() { return new DateTime(year, 9, 15, 8, 0, 0); }'],
    fixes: [
      ['void F() { return new DateTime(year, 9, 15, 0, 0, 0); }', 'void F() { return new DateTime(year, 9, 15); }'],
    ],
  },
  {
    note: 'csharp/booking-up-for-beauty',
    remark: 'compare-local-time-with-local-time',
    triggers: ['void F() { return date < DateTime.UtcNow; }'],
    ignores: ['void F() { var year = DateTime.UtcNow.Year; }'],
  },
  {
    note: 'csharp/booking-up-for-beauty',
    remark: 'let-parse-read-the-date',
    triggers: ["void F() { var parts = text.Split(' '); }"],
    ignores: ['void F() { return DateTime.Parse(text); }'],
  },
  {
    note: 'csharp/booking-up-for-beauty',
    remark: 'the-library-reads-the-date',
    triggers: ['void F() { return DateTime.Parse(text); }'],
    ignores: ['void F() { return DateTime.Now; }'],
  },
];
