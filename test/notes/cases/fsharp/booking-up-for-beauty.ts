export default [
  {
    note: 'fsharp/booking-up-for-beauty',
    remark: 'comparing-dates-directly',
    triggers: ['let hasPassed d = d < DateTime.Now\n'],
    ignores: ['let hasPassed d = DateTime.Compare(d, DateTime.Now) < 0\n'],
  },
  {
    note: 'fsharp/booking-up-for-beauty',
    remark: 'compare-with-an-operator',
    triggers: ['let hasPassed d = DateTime.Compare(d, DateTime.Now) < 0\n'],
    ignores: ['let hasPassed d = d < DateTime.Now\n'],
  },
  {
    note: 'fsharp/booking-up-for-beauty',
    remark: 'take-the-year-from-the-clock',
    triggers: ['let anniversaryDate () = DateTime(2024, 9, 15)\n'],
    ignores: ['let hasPassed d = d < DateTime.Now\n'],
  },
];
