export default [
  {
    note: 'elixir/kitchen-calculator',
    remark: 'converting-through-millilitres',
    triggers: ['def convert(pair, unit), do: from_milliliter(to_milliliter(pair), unit)'],
    ignores: ['def convert({:cup, n}, :teaspoon), do: {:teaspoon, n * 48}'],
  },
  {
    note: 'elixir/kitchen-calculator',
    remark: 'convert-through-millilitres',
    triggers: ['def convert({:cup, n}, :teaspoon), do: {:teaspoon, n * 48}'],
    ignores: ['def convert(pair, unit), do: from_milliliter(to_milliliter(pair), unit)'],
  },
  {
    note: 'elixir/kitchen-calculator',
    remark: 'match-the-unit-in-the-head',
    triggers: ['def to_milliliter({u, n}) do\n  case u do\n    :cup -> n * 240\n  end\nend'],
    ignores: ['def convert(pair, unit), do: from_milliliter(to_milliliter(pair), unit)'],
  },
  {
    note: 'elixir/kitchen-calculator',
    remark: 'write-each-factor-once',
    triggers: ['def to({:cup, n}), do: n * 240\ndef from(n, :cup), do: n / 240'],
    ignores: ['def convert(pair, unit), do: from_milliliter(to_milliliter(pair), unit)'],
  },
];
