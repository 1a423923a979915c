export default [
  {
    note: 'ruby/assembly-line',
    remark: 'name-the-cars-per-hour',
    triggers: ['def rate\n  @speed * 221\nend'],
    ignores: ['CARS_PER_HOUR = 221'],
  },
  {
    note: 'ruby/assembly-line',
    remark: 'give-the-success-rate-its-own-method',
    triggers: ['def production_rate_per_hour\n  base * 0.77\nend'],
    ignores: ['def success_rate\n  0.77\nend'],
  },
  {
    note: 'ruby/assembly-line',
    remark: 'reuse-the-hourly-rate',
    triggers: ['def working_items_per_minute\n  @speed * RATE / 60\nend'],
    ignores: ['def working_items_per_minute\n  production_rate_per_hour / 60\nend'],
  },
  {
    note: 'ruby/assembly-line',
    remark: 'the-success-rate-on-its-own',
    triggers: ['def success_rate\n  1\nend'],
    ignores: ['def rate\n  1\nend'],
  },
];
