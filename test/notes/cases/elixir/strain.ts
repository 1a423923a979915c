export default [
  {
    note: 'elixir/strain',
    remark: 'one-function-in-terms-of-the-other',
    triggers: [
      'def discard(list, fun), do: keep(list, &(not fun.(&1)))',
      'def keep(list, fun), do: list -- discard(list, fun)',
    ],
    ignores: ['def discard(list, fun), do: for(x <- list, !fun.(x), do: x)'],
  },
  {
    note: 'elixir/strain',
    remark: 'define-one-through-the-other',
    triggers: ['def discard(list, fun), do: for(x <- list, !fun.(x), do: x)'],
    ignores: ['def discard(list, fun), do: keep(list, &(not fun.(&1)))'],
  },
];
