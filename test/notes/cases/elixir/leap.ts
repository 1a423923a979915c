export default [
  {
    note: 'elixir/leap',
    remark: 'the-rule-as-one-expression',
    triggers: ['rem(y, 4) == 0 and (rem(y, 100) != 0 or rem(y, 400) == 0)'],
    ignores: ['if rem(y, 100) == 0, do: false, else: rem(y, 4) == 0'],
  },
  {
    note: 'elixir/leap',
    remark: 'say-the-rule-in-one-expression',
    triggers: ['if rem(y, 100) == 0, do: false, else: rem(y, 4) == 0'],
    ignores: ['rem(y, 4) == 0 and (rem(y, 100) != 0 or rem(y, 400) == 0)'],
  },
];
