export default [
  {
    note: 'elixir/allergies',
    remark: 'testing-the-bits',
    triggers: ['Bitwise.band(flags, bit) != 0'],
    ignores: ['flags |> Integer.digits(2) |> Enum.zip(names)'],
  },
  {
    note: 'elixir/allergies',
    remark: 'ask-for-the-bits',
    triggers: ['flags |> Integer.digits(2) |> Enum.zip(names)'],
    ignores: ['Bitwise.band(flags, bit) != 0'],
  },
];
