export default [
  {
    note: 'elixir/anagram',
    remark: 'comparing-the-letters-in-one-form',
    triggers: ['letters = Enum.sort(String.graphemes(word))'],
    ignores: ['defp anagram?(base, other), do: String.downcase(base) != other'],
  },
  {
    note: 'elixir/anagram',
    remark: 'prepare-the-base-once',
    triggers: ['defp anagram?(base, other), do: String.downcase(base) != other'],
    ignores: ['letters = Enum.sort(String.graphemes(word))'],
  },
];
