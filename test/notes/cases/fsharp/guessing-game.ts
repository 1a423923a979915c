export default [
  {
    note: 'fsharp/guessing-game',
    remark: 'constants-as-patterns',
    triggers: ['let reply n =\n    match n with\n    | 42 -> "Correct"\n    | _ -> "No"\n'],
    ignores: ['let reply n = if n = 42 then "Correct" else "No"\n'],
  },
  {
    note: 'fsharp/guessing-game',
    remark: 'match-on-the-guess',
    triggers: ['let reply n = if n = 42 then "Correct" else "No"\n'],
    ignores: ['let reply n =\n    match n with\n    | 42 -> "Correct"\n    | _ -> "No"\n'],
  },
];
