export default [
  {
    note: 'elixir/rpg-character-sheet',
    remark: 'a-label-on-io-inspect',
    triggers: ['def run, do: IO.inspect(%{}, label: "Your character")'],
    ignores: ['def run do\n  IO.write("Your character: ")\n  IO.inspect(%{})\nend'],
  },
  {
    note: 'elixir/rpg-character-sheet',
    remark: 'let-io-inspect-print-the-label',
    triggers: ['def run do\n  IO.write("Your character: ")\n  IO.inspect(%{})\nend'],
    ignores: ['def run, do: IO.inspect(%{}, label: "Your character")'],
  },
  {
    note: 'elixir/rpg-character-sheet',
    remark: 'parse-with-string-to-integer',
    triggers: ['text |> Integer.parse() |> elem(0)'],
    ignores: ['def run, do: IO.inspect(%{}, label: "Your character")'],
  },
  {
    note: 'elixir/rpg-character-sheet',
    remark: 'io-puts-already-returns-ok',
    triggers: ['def welcome do\n  IO.puts("Hi")\n  :ok\nend'],
    ignores: ['def run, do: IO.inspect(%{}, label: "Your character")'],
  },
  {
    note: 'elixir/rpg-character-sheet',
    remark: 'ask-in-one-place',
    triggers: ['IO.gets("a")\nIO.gets("b")\nIO.gets("c")'],
    ignores: ['def run, do: IO.inspect(%{}, label: "Your character")'],
  },
];
