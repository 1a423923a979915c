export default [
  {
    note: 'rust/lucians-luscious-lasagna',
    remark: 'reuse-the-preparation-time',
    triggers: ['fn elapsed_time_in_minutes(n: i32, m: i32) -> i32 { n * 2 + m }'],
    ignores: ['fn elapsed_time_in_minutes(n: i32, m: i32) -> i32 { preparation_time_in_minutes(n) + m }'],
  },
  {
    note: 'rust/lucians-luscious-lasagna',
    remark: 'reuse-the-expected-time',
    ignores: ['fn f() { expected_minutes_in_oven() - minutes }'],
    fixes: [['fn f() { 40 - minutes }', 'fn f() { expected_minutes_in_oven() - minutes }']],
  },
  {
    note: 'rust/lucians-luscious-lasagna',
    remark: 'name-the-minutes-for-a-layer',
    triggers: ['fn f() { layers * 2 }', 'fn f() { 2 * number }'],
    ignores: ['fn f() { layers * MINUTES_PER_LAYER }'],
  },
  {
    note: 'rust/lucians-luscious-lasagna',
    remark: 'one-function-built-on-another',
    triggers: [
      'fn f() { preparation_time_in_minutes(n) + m }',
      'fn f() { table + preparation_time_in_minutes(value) }',
    ],
    ignores: ['fn f() { n * 2 + m }'],
  },
];
