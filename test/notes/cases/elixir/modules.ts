export default [
  {
    note: 'elixir/modules',
    remark: 'keep-the-helpers-private',
    triggers: [
      'def do_count([], n), do: n',
      'defmodule A do\n  @spec f(integer) :: integer\n  def f(n) do\n    twice(n)\n  end\n\n  def twice(n), do: n * 2\nend',
    ],
    ignores: [
      'defp do_count([], n), do: n',
      'defmodule A do\n  @spec f(integer) :: integer\n  def f(n) do\n    f(n - 1)\n  end\nend',
    ],
  },
  {
    note: 'elixir/modules',
    remark: 'give-the-table-a-name',
    triggers: ['def f(k) do\n  table = %{a: 1, b: 2, c: 3, d: 4, e: 5}\n  table[k]\nend'],
    ignores: ['def f(k) do\n  table = %{a: k, b: 2, c: 3, d: 4, e: 5}\n  table[k]\nend'],
  },
  {
    note: 'elixir/modules',
    remark: 'let-a-pipe-show-the-order',
    triggers: ['Enum.join(Enum.reverse(String.graphemes(text)))'],
    ignores: ['text |> String.graphemes() |> Enum.reverse()'],
  },
  {
    note: 'elixir/modules',
    remark: 'return-the-expression-directly',
    triggers: ['def f(n) do\n  result = n * 2\n  result\nend'],
    ignores: ['def f(n) do\n  result = n * 2\n  result + 1\nend'],
  },
  {
    note: 'elixir/modules',
    remark: 'write-names-in-snake-case',
    triggers: ['wordCount = 1'],
    ignores: ['word_count = 1'],
  },
  {
    note: 'elixir/modules',
    remark: 'end-a-predicate-with-a-question-mark',
    triggers: ['defp is_valid(n), do: n > 0'],
    ignores: ['defp valid?(n), do: n > 0'],
  },
  {
    note: 'elixir/modules',
    remark: 'call-your-own-functions-without-the-module-name',
    triggers: ['defmodule Oven do\n  def left(n), do: Oven.total() - n\nend'],
    ignores: ['defmodule Oven do\n  def left(n), do: Timer.total() - n\nend'],
  },
  {
    note: 'elixir/modules',
    remark: 'remove-the-debugging-output',
    triggers: ['items |> IO.inspect() |> Enum.sum()'],
    ignores: ['items |> Enum.sum()'],
  },
  {
    note: 'elixir/modules',
    remark: 'delete-the-code-in-comments',
    triggers: ['# def old(n), do: n'],
    ignores: ['# defines the score'],
  },
  {
    note: 'elixir/modules',
    remark: 'clear-away-the-stubs-comments',
    triggers: ['# Please implement the new/0 function'],
    ignores: ['# Minutes for each layer'],
  },
  {
    note: 'elixir/modules',
    remark: 'pass-the-function-with-a-capture',
    triggers: ['Enum.map(words, fn word -> String.upcase(word) end)'],
    ignores: ['Enum.map(words, fn word -> String.slice(word, 1) end)'],
  },
];
