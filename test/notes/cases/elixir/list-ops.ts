export default [
  {
    note: 'elixir/list-ops',
    remark: 'built-on-a-fold',
    triggers: ['def reverse(list), do: foldl(list, [], &[&1 | &2])'],
    ignores: ['def count([_ | t]), do: 1 + count(t)'],
  },
  {
    note: 'elixir/list-ops',
    remark: 'build-on-your-fold',
    triggers: ['def count([_ | t]), do: 1 + count(t)'],
    ignores: ['def reverse(list), do: foldl(list, [], &[&1 | &2])'],
  },
];
