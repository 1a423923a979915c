export default [
  {
    note: 'elixir/hamming',
    remark: 'counting-the-pairs-that-differ',
    triggers: ['Enum.zip(a, b) |> Enum.count(fn {x, y} -> x != y end)', 'defp go([x | a], [x | b]), do: go(a, b)'],
    ignores: ['Enum.zip_reduce(a, b, 0, &step/3)'],
  },
  {
    note: 'elixir/hamming',
    remark: 'zip-and-count',
    triggers: ['Enum.zip_reduce(a, b, 0, &step/3)'],
    ignores: ['Enum.zip(a, b) |> Enum.count(fn {x, y} -> x != y end)'],
  },
  {
    note: 'elixir/hamming',
    remark: 'check-the-lengths-in-a-guard',
    triggers: ['if length(a) == length(b), do: :ok'],
    ignores: ['Enum.zip(a, b) |> Enum.count(fn {x, y} -> x != y end)'],
  },
];
