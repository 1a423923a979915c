export default [
  {
    note: 'go/booking-up-for-beauty',
    remark: 'let-format-write-the-date',
    triggers: ['func Description(d string) string { return fmt.Sprint(t.Weekday(), t.Month()) }'],
    ignores: ['func Description(d string) string { return t.Format("Monday") }'],
  },
  {
    note: 'go/booking-up-for-beauty',
    remark: 'reuse-schedule',
    triggers: ['func Description(d string) {\nt, _ := time.Parse(layout, d)\n}'],
    ignores: ['func Description(d string) {\nt := Schedule(d)\n}'],
  },
  {
    note: 'go/booking-up-for-beauty',
    remark: 'take-the-year-from-the-clock',
    triggers: ['func f() {\nreturn time.Date(2024, 9, 15, 0, 0, 0, 0, time.UTC)\n}'],
    ignores: ['func f() {\nreturn time.Date(time.Now().Year(), 9, 15, 0, 0, 0, 0, time.UTC)\n}'],
  },
  {
    note: 'go/booking-up-for-beauty',
    remark: 'name-the-month',
    ignores: ['func f() {\nreturn time.Date(year, time.September, 15, 0, 0, 0, 0, time.UTC)\n}'],
    fixes: [
      [
        'func f() {\nreturn time.Date(year, 9, 15, 0, 0, 0, 0, time.UTC)\n}',
        'func f() {\nreturn time.Date(year, time.September, 15, 0, 0, 0, 0, time.UTC)\n}',
      ],
    ],
  },
  {
    note: 'go/booking-up-for-beauty',
    remark: 'notice-when-parsing-fails',
    triggers: ['func f() {\nt, _ := time.Parse(layout, date)\n}'],
    ignores: ['func f() {\nt, err := time.Parse(layout, date)\n}'],
  },
  {
    note: 'go/booking-up-for-beauty',
    remark: 'comparing-times-with-methods',
    triggers: ['func f() {\nreturn t.Before(time.Now())\n}', 'func f() {\ntime.Now().After(total)\n}'],
    ignores: ['func f() {\nreturn t.Unix() < now\n}'],
  },
];
