export default [
  {
    note: 'elixir/library-fees',
    remark: 'dates-compared-by-date-diff',
    triggers: ['max(Date.diff(actual, planned), 0)'],
    ignores: ['NaiveDateTime.add(at, 28 * 24 * 60 * 60)'],
  },
  {
    note: 'elixir/library-fees',
    remark: 'add-days-not-seconds',
    triggers: ['NaiveDateTime.add(at, 28 * 24 * 60 * 60)'],
    ignores: ['max(Date.diff(actual, planned), 0)'],
  },
  {
    note: 'elixir/library-fees',
    remark: 'parse-with-the-bang-function',
    triggers: ['elem(NaiveDateTime.from_iso8601(text), 1)'],
    ignores: ['max(Date.diff(actual, planned), 0)'],
  },
  {
    note: 'elixir/library-fees',
    remark: 'clamp-with-max',
    triggers: ['def days_late(a, b), do: if(a > b, do: a - b, else: 0)'],
    ignores: ['max(Date.diff(actual, planned), 0)'],
  },
];
