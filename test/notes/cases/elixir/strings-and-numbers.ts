export default [
  {
    note: 'elixir/strings-and-numbers',
    remark: 'split-with-string-graphemes',
    triggers: ['word |> String.split("", trim: true)'],
    ignores: ['word |> String.split(" ", trim: true)'],
  },
  {
    note: 'elixir/strings-and-numbers',
    remark: 'write-characters-as-characters',
    triggers: ['text |> to_charlist() |> Enum.filter(&(&1 in 97..122))'],
    ignores: ['text |> to_charlist() |> Enum.filter(&(&1 in ?a..?z))'],
  },
  {
    note: 'elixir/strings-and-numbers',
    remark: 'divide-whole-numbers-with-div',
    triggers: ['trunc(n / 2)'],
    ignores: ['trunc(n / 2.5)'],
  },
  {
    note: 'elixir/strings-and-numbers',
    remark: 'raise-integers-with-integer-pow',
    triggers: ['round(:math.pow(2, n))', ':math.pow(2, n) |> trunc()'],
    ignores: ['round(:math.pow(n, 0.5))'],
  },
  {
    note: 'elixir/strings-and-numbers',
    remark: 'let-integer-digits-split-the-number',
    triggers: ['n |> Integer.to_string() |> String.graphemes() |> Enum.map(&String.to_integer/1)'],
    ignores: ['Integer.digits(n)'],
  },
  {
    note: 'elixir/strings-and-numbers',
    remark: 'interpolate-the-values',
    triggers: ['"a " <> x <> " b " <> y'],
    ignores: ['"a #{x} b #{y}"'],
  },
];
