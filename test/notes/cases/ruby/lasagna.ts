export default [
  {
    note: 'ruby/lasagna',
    remark: 'name-the-minutes-per-layer',
    triggers: ['minutes = layers * 2'],
    ignores: ['minutes = layers * MINUTES_PER_LAYER'],
  },
  {
    note: 'ruby/lasagna',
    remark: 'reuse-the-preparation-time',
    triggers: ['def total_time_in_minutes(layers, baked)\n  layers * PER_LAYER + baked\nend'],
    ignores: ['def total_time_in_minutes(layers, baked)\n  preparation_time_in_minutes(layers) + baked\nend'],
  },
  {
    note: 'ruby/lasagna',
    remark: 'use-the-constant-for-the-oven-time',
    ignores: ['left = EXPECTED_MINUTES_IN_OVEN - actual'],
    fixes: [['left = 40 - actual', 'left = EXPECTED_MINUTES_IN_OVEN - actual']],
  },
  {
    note: 'ruby/lasagna',
    remark: 'methods-built-on-each-other',
    triggers: ['total = preparation_time_in_minutes(layers) + baked'],
    ignores: ['total = layers * 2 + baked'],
  },
];
