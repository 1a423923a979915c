export default [
  {
    note: 'elixir/pattern-matching',
    remark: 'match-the-list-in-the-function-head',
    triggers: ['def sum(list) do\n  hd(list) + sum(tl(list))\nend'],
    ignores: ['def sum([head | tail]), do: head + sum(tail)'],
  },
  {
    note: 'elixir/pattern-matching',
    remark: 'match-the-tuple-instead-of-indexing-it',
    triggers: ['def area(size), do: elem(size, 0) * elem(size, 1)'],
    ignores: ['def area({width, height}), do: width * height', 'Enum.map(pairs, &elem(&1, 0))'],
  },
  {
    note: 'elixir/pattern-matching',
    remark: 'put-the-value-in-the-pattern',
    triggers: ['def next(light) when light == :red, do: :green'],
    ignores: ['def next(:red), do: :green', 'def next(n) when n > 1, do: n'],
  },
  {
    note: 'elixir/pattern-matching',
    remark: 'match-the-empty-list-instead-of-counting',
    triggers: ['if length(items) == 0, do: :empty'],
    ignores: ['if length(items) == 2, do: :pair'],
  },
  {
    note: 'elixir/pattern-matching',
    remark: 'let-function-clauses-choose',
    triggers: ['def fact(n) do\n  if n == 0 do\n    1\n  else\n    n * fact(n - 1)\n  end\nend'],
    ignores: ['def fact(0), do: 1'],
  },
  {
    note: 'elixir/pattern-matching',
    remark: 'match-on-the-value-with-case',
    triggers: ['cond do\n  x == 1 -> :a\n  x == 2 -> :b\n  x == 3 -> :c\nend'],
    ignores: ['cond do\n  x == 1 -> :a\n  y == 2 -> :b\n  z == 3 -> :c\nend'],
  },
  {
    note: 'elixir/pattern-matching',
    remark: 'match-in-the-function-heads',
    triggers: ['def show(n) do\n  case n do\n    0 -> "none"\n    _ -> "some"\n  end\nend'],
    ignores: ['def show(n) do\n  case f(n) do\n    0 -> "none"\n    _ -> "some"\n  end\nend'],
  },
  {
    note: 'elixir/pattern-matching',
    remark: 'update-the-struct-instead-of-rebuilding-it',
    triggers: ['def eat(character), do: %Character{health: 0, mana: character.mana}'],
    ignores: ['def eat(character), do: %{character | health: 0}'],
  },
];
