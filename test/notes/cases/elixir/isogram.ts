export default [
  {
    note: 'elixir/isogram',
    remark: 'comparing-with-the-unique-letters',
    triggers: ['letters == Enum.uniq(letters)'],
    ignores: ['check(letters, MapSet.new())'],
  },
  {
    note: 'elixir/isogram',
    remark: 'compare-with-the-unique-letters',
    triggers: ['check(letters, MapSet.new())'],
    ignores: ['letters == Enum.uniq(letters)'],
  },
];
