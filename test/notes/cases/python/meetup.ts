export default [
  {
    note: 'python/meetup',
    remark: 'candidates-listed-first',
    triggers: ['days = [day for day in month if day.weekday() == wanted]'],
    ignores: ['day += timedelta(days=7)'],
  },
];
