export default [
  {
    note: 'elixir/roman-numerals',
    remark: 'the-numerals-as-a-table',
    triggers: ['@numerals [{1000, "M"}, {900, "CM"}]'],
    ignores: ['[n >= 1000, n >= 900, n >= 500, n >= 400, n >= 100, n >= 90, n >= 50]'],
  },
  {
    note: 'elixir/roman-numerals',
    remark: 'put-the-numerals-in-a-table',
    triggers: ['[n >= 1000, n >= 900, n >= 500, n >= 400, n >= 100, n >= 90, n >= 50]'],
    ignores: ['@numerals [{1000, "M"}, {900, "CM"}]'],
  },
];
