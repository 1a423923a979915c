export default [
  {
    note: 'elixir/collatz-conjecture',
    remark: 'a-clause-for-each-rule',
    triggers: ['defp go(n, steps) when rem(n, 2) == 0, do: go(div(n, 2), steps + 1)'],
    ignores: ['if rem(n, 2) == 0, do: div(n, 2), else: 3 * n + 1'],
  },
  {
    note: 'elixir/collatz-conjecture',
    remark: 'let-guards-pick-the-step',
    triggers: ['if rem(n, 2) == 0, do: div(n, 2), else: 3 * n + 1'],
    ignores: ['defp go(n, steps) when rem(n, 2) == 0, do: go(div(n, 2), steps + 1)'],
  },
];
