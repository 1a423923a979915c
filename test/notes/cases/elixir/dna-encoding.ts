export default [
  {
    note: 'elixir/dna-encoding',
    remark: 'matching-four-bits-at-a-time',
    triggers: ['defp go(<<code::4, rest::bitstring>>, acc), do: go(rest, [code | acc])'],
    ignores: ['def encode(dna), do: Enum.reduce(dna, <<>>, &add/2)'],
  },
  {
    note: 'elixir/dna-encoding',
    remark: 'practise-tail-recursion',
    triggers: ['def encode(dna), do: Enum.reduce(dna, <<>>, &add/2)'],
    ignores: ['defp go(<<code::4, rest::bitstring>>, acc), do: go(rest, [code | acc])'],
  },
];
