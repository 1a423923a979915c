export default [
  {
    note: 'elixir/city-office',
    remark: 'types-built-from-types',
    triggers: ['@type address :: address_map() | address_tuple()'],
    ignores: ['@spec blanks(integer()) :: string()'],
  },
  {
    note: 'elixir/city-office',
    remark: 'use-string-t-for-strings',
    triggers: ['@spec blanks(integer()) :: string()'],
    ignores: ['@type address :: address_map() | address_tuple()'],
  },
];
