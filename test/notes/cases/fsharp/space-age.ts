export default [
  {
    note: 'fsharp/space-age',
    remark: 'periods-apart-from-the-formula',
    triggers: ['let period p =\n    match p with\n    | Mercury -> 0.2408467\n    | _ -> 1.0\n'],
    ignores: ['let age p seconds =\n    match p with\n    | Mercury -> seconds / 0.2408467\n    | _ -> seconds\n'],
  },
  {
    note: 'fsharp/space-age',
    remark: 'write-the-formula-once',
    triggers: ['let age p seconds =\n    match p with\n    | Mercury -> seconds / 0.2408467\n    | _ -> seconds\n'],
    ignores: ['let period p =\n    match p with\n    | Mercury -> 0.2408467\n    | _ -> 1.0\n'],
  },
  {
    note: 'fsharp/space-age',
    remark: 'match-on-the-planet',
    triggers: ['let periods = Map [ Mercury, 0.2408467 ]\n'],
    ignores: ['let period p =\n    match p with\n    | Mercury -> 0.2408467\n    | _ -> 1.0\n'],
  },
];
