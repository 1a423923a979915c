export default [
  {
    note: 'elixir/lasagna',
    remark: 'functions-that-build-on-each-other',
    triggers: ['def total_time_in_minutes(n, m), do: preparation_time_in_minutes(n) + m'],
    ignores: ['def total_time_in_minutes(n, m), do: n * 2 + m'],
  },
  {
    note: 'elixir/lasagna',
    remark: 'reuse-the-preparation-time',
    triggers: ['def total_time_in_minutes(n, m), do: n * 2 + m'],
    ignores: ['def total_time_in_minutes(n, m), do: preparation_time_in_minutes(n) + m'],
  },
  {
    note: 'elixir/lasagna',
    remark: 'reuse-the-expected-time',
    triggers: ['def remaining_minutes_in_oven(m), do: 40 - m'],
    ignores: ['def total_time_in_minutes(n, m), do: preparation_time_in_minutes(n) + m'],
  },
];
