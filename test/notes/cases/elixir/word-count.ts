export default [
  {
    note: 'elixir/word-count',
    remark: 'counting-with-frequencies',
    triggers: ['Enum.frequencies(words)'],
    ignores: ['Enum.reduce(words, %{}, &count/2)'],
  },
  {
    note: 'elixir/word-count',
    remark: 'let-the-library-count',
    triggers: ['Enum.reduce(words, %{}, &count/2)'],
    ignores: ['Enum.frequencies(words)'],
  },
];
