export default [
  {
    note: 'elixir/pangram',
    remark: 'asking-for-every-letter',
    triggers: ['Enum.all?(?a..?z, &(&1 in letters))'],
    ignores: ['letters |> Enum.uniq() |> length() == 26'],
  },
  {
    note: 'elixir/pangram',
    remark: 'start-from-the-alphabet',
    triggers: ['letters |> Enum.uniq() |> length() == 26'],
    ignores: ['Enum.all?(?a..?z, &(&1 in letters))'],
  },
];
