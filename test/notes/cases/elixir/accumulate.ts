export default [
  {
    note: 'elixir/accumulate',
    remark: 'head-by-head',
    triggers: ['def accumulate([h | t], fun), do: [fun.(h) | accumulate(t, fun)]'],
    ignores: ['def accumulate(list, fun), do: Enum.map(list, fun)'],
  },
  {
    note: 'elixir/accumulate',
    remark: 'write-it-without-map',
    triggers: ['def accumulate(list, fun), do: Enum.map(list, fun)'],
    ignores: ['def accumulate([h | t], fun), do: [fun.(h) | accumulate(t, fun)]'],
  },
];
