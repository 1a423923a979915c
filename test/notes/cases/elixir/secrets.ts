export default [
  {
    note: 'elixir/secrets',
    remark: 'closures-over-the-secret',
    triggers: ['def secret_add(secret), do: &(&1 + secret)'],
    ignores: ['def secret_divide(s), do: fn n -> trunc(n / s) end'],
  },
  {
    note: 'elixir/secrets',
    remark: 'divide-with-div',
    triggers: ['def secret_divide(s), do: fn n -> trunc(n / s) end'],
    ignores: ['def secret_add(secret), do: &(&1 + secret)'],
  },
  {
    note: 'elixir/secrets',
    remark: 'use-bxor',
    triggers: ['def secret_xor(s), do: fn n -> n ^^^ s end'],
    ignores: ['def secret_add(secret), do: &(&1 + secret)'],
  },
];
