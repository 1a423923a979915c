export default [
  {
    note: 'fsharp/isogram',
    remark: 'comparing-with-the-distinct-letters',
    triggers: ['let f letters = letters = List.distinct letters\n'],
    ignores: ['let f letters = check letters []\n'],
  },
  {
    note: 'fsharp/isogram',
    remark: 'compare-with-the-distinct-letters',
    triggers: ['let f letters = check letters []\n'],
    ignores: ['let f letters = letters = List.distinct letters\n'],
  },
];
