export default [
  {
    note: 'elixir/bird-count',
    remark: 'recursion-with-a-base-case',
    triggers: ['def total([]), do: 0'],
    ignores: ['def total(list), do: Enum.sum(list)'],
  },
  {
    note: 'elixir/bird-count',
    remark: 'practise-the-recursion',
    triggers: ['def total(list), do: Enum.sum(list)'],
    ignores: ['def total([]), do: 0'],
  },
  {
    note: 'elixir/bird-count',
    remark: 'move-the-test-into-the-head',
    triggers: ['def has_day_without_birds?([h | t]), do: if(h == 0, do: true, else: f(t))'],
    ignores: ['def total([]), do: 0'],
  },
];
