export default [
  {
    note: 'elixir/german-sysadmin',
    remark: 'code-points-by-name',
    triggers: ['case c do\n  ?ä -> ~c"ae"\nend'],
    ignores: ['case c do\n  228 -> ~c"ae"\nend'],
  },
  {
    note: 'elixir/german-sysadmin',
    remark: 'write-the-code-points-with-a-question-mark',
    triggers: ['case c do\n  228 -> ~c"ae"\nend'],
    ignores: ['case c do\n  ?ä -> ~c"ae"\nend'],
  },
  {
    note: 'elixir/german-sysadmin',
    remark: 'stay-with-the-charlist',
    triggers: ['name |> to_string() |> String.replace("ä", "ae")'],
    ignores: ['case c do\n  ?ä -> ~c"ae"\nend'],
  },
];
