export default [
  {
    note: 'elixir/language-list',
    remark: 'prepending-with-a-bar',
    triggers: ['def add(list, language), do: [language | list]'],
    ignores: ['def add(list, language), do: [language] ++ list'],
  },
  {
    note: 'elixir/language-list',
    remark: 'prepend-with-a-bar',
    triggers: ['def add(list, language), do: [language] ++ list'],
    ignores: ['def add(list, language), do: [language | list]'],
  },
  {
    note: 'elixir/language-list',
    remark: 'use-head-and-tail',
    triggers: ['def remove(list), do: List.delete_at(list, 0)'],
    ignores: ['def add(list, language), do: [language | list]'],
  },
];
