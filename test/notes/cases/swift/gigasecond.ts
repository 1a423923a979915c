export default [
  {
    note: 'swift/gigasecond',
    remark: 'adding-a-time-interval',
    triggers: ['let later = date.addingTimeInterval(gigasecond)'],
    ignores: ['let later = calendar.date(byAdding: .second, value: n, to: date)'],
  },
  {
    note: 'swift/gigasecond',
    remark: 'add-the-seconds-directly',
    triggers: ['let later = calendar.date(byAdding: .second, value: n, to: date)'],
    ignores: ['let later = date.addingTimeInterval(gigasecond)'],
  },
  {
    note: 'swift/gigasecond',
    remark: 'make-the-number-readable',
    triggers: ['let n = 1000000000'],
    ignores: ['let later = date.addingTimeInterval(gigasecond)'],
  },
];
