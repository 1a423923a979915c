export default [
  {
    note: 'elixir/conditionals',
    remark: 'return-the-condition-itself',
    triggers: [
      'if count > 0, do: true, else: false',
      'cond do\n  count > 0 -> true\n  true -> false\nend',
      'if seen, do: false, else: check(rest)',
    ],
    ignores: ['if count > 0, do: :some, else: false'],
  },
  {
    note: 'elixir/conditionals',
    remark: 'flatten-the-nested-ifs',
    triggers: ['if a do\n  1\nelse\n  if b do\n    2\n  else\n    3\n  end\nend'],
    ignores: ['if a do\n  1\nelse\n  2\nend'],
  },
  {
    note: 'elixir/conditionals',
    remark: 'use-if-for-a-yes-or-no',
    triggers: ['case n > 0 do\n  true -> :a\n  false -> :b\nend', 'cond do\n  n > 0 -> :a\n  true -> :b\nend'],
    ignores: ['case n do\n  0 -> :a\n  _ -> :b\nend', 'cond do\n  n > 0 -> :a\n  n < 0 -> :b\n  true -> :c\nend'],
  },
  {
    note: 'elixir/conditionals',
    remark: 'chain-the-steps-with-with',
    triggers: [
      'case a() do\n  {:ok, x} ->\n    case b(x) do\n      {:ok, y} -> y\n      e -> e\n    end\n  e -> e\nend',
    ],
    ignores: ['with {:ok, x} <- a(), do: b(x)'],
  },
  {
    note: 'elixir/conditionals',
    remark: 'test-membership-with-in',
    triggers: ['c == ?a or c == ?e or c == ?i'],
    ignores: ['c in [?a, ?e, ?i]'],
  },
  {
    note: 'elixir/conditionals',
    remark: 'let-with-pass-the-error-on',
    triggers: ['with {:ok, x} <- f() do\n  x\nelse\n  error -> error\nend'],
    ignores: ['with {:ok, x} <- f() do\n  x\nelse\n  error -> {:error, error}\nend'],
  },
];
