export default [
  {
    note: 'elixir/high-school-sweetheart',
    remark: 'each-step-builds-on-the-last',
    triggers: ['def initial(n), do: first_letter(n) <> "."\ndef initials(n), do: Enum.map(n, &initial/1)'],
    ignores: ['def initial(n), do: String.first(n) <> "."'],
  },
  {
    note: 'elixir/high-school-sweetheart',
    remark: 'build-on-the-earlier-functions',
    triggers: ['def initial(n), do: String.first(n) <> "."'],
    ignores: ['def initial(n), do: first_letter(n) <> "."\ndef initials(n), do: Enum.map(n, &initial/1)'],
  },
  {
    note: 'elixir/high-school-sweetheart',
    remark: 'ask-for-the-first-letter-by-name',
    triggers: ['name |> String.at(0)'],
    ignores: ['def initial(n), do: first_letter(n) <> "."\ndef initials(n), do: Enum.map(n, &initial/1)'],
  },
];
