export default [
  {
    note: 'elixir/guessing-game',
    remark: 'a-clause-for-each-answer',
    triggers: ['def compare(n, n), do: "Correct"\ndef compare(n, g) when g > n, do: "Too high"'],
    ignores: ['def compare(n, g), do: if(g > n, do: "Too high", else: "Too low")'],
  },
  {
    note: 'elixir/guessing-game',
    remark: 'give-each-answer-a-clause',
    triggers: ['def compare(n, g), do: if(g > n, do: "Too high", else: "Too low")'],
    ignores: ['def compare(n, n), do: "Correct"\ndef compare(n, g) when g > n, do: "Too high"'],
  },
  {
    note: 'elixir/guessing-game',
    remark: 'match-no-guess-in-the-head',
    triggers: ['def compare(_, g) when g == :no_guess, do: "Make a guess"'],
    ignores: ['def compare(n, n), do: "Correct"\ndef compare(n, g) when g > n, do: "Too high"'],
  },
  {
    note: 'elixir/guessing-game',
    remark: 'measure-the-distance-with-abs',
    triggers: ['def compare(n, g) when g == n + 1 or g == n - 1, do: "So close"'],
    ignores: ['def compare(n, n), do: "Correct"\ndef compare(n, g) when g > n, do: "Too high"'],
  },
];
