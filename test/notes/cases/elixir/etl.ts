export default [
  {
    note: 'elixir/etl',
    remark: 'one-comprehension',
    triggers: ['for {n, letters} <- old, l <- letters, into: %{}, do: {l, n}'],
    ignores: ['Enum.reduce(old, %{}, &add_letters/2)'],
  },
  {
    note: 'elixir/etl',
    remark: 'try-a-comprehension',
    triggers: ['Enum.reduce(old, %{}, &add_letters/2)'],
    ignores: ['for {n, letters} <- old, l <- letters, into: %{}, do: {l, n}'],
  },
];
