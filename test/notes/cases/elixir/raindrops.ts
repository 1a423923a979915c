export default [
  {
    note: 'elixir/raindrops',
    remark: 'the-sounds-as-a-table',
    triggers: ['@sounds [{3, "Pling"}, {5, "Plang"}]'],
    ignores: ['{rem(n, 3), rem(n, 5), rem(n, 7)}'],
  },
  {
    note: 'elixir/raindrops',
    remark: 'put-the-sounds-in-a-table',
    triggers: ['{rem(n, 3), rem(n, 5), rem(n, 7)}'],
    ignores: ['@sounds [{3, "Pling"}, {5, "Plang"}]'],
  },
];
