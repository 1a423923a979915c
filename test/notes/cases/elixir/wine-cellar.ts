export default [
  {
    note: 'elixir/wine-cellar',
    remark: 'picking-with-keyword-get-values',
    triggers: ['Keyword.get_values(cellar, color)'],
    ignores: ['for {^color, wine} <- cellar, do: wine'],
  },
  {
    note: 'elixir/wine-cellar',
    remark: 'let-keyword-find-the-colour',
    triggers: ['for {^color, wine} <- cellar, do: wine'],
    ignores: ['Keyword.get_values(cellar, color)'],
  },
  {
    note: 'elixir/wine-cellar',
    remark: 'apply-each-option-on-its-own',
    triggers: ['def filter(c, color, year: y, country: n), do: c'],
    ignores: ['Keyword.get_values(cellar, color)'],
  },
];
