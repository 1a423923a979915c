export default [
  {
    note: 'fsharp/kindergarten-garden',
    remark: 'a-match-for-the-plants',
    triggers: ["let plant c =\n    match c with\n    | 'G' -> Grass\n    | _ -> Clover\n"],
    ignores: ['let at name =\n    match name with\n    | "Bob" -> 2\n    | _ -> 0\n'],
  },
  {
    note: 'fsharp/kindergarten-garden',
    remark: 'calculate-the-position',
    triggers: ['let at name =\n    match name with\n    | "Bob" -> 2\n    | _ -> 0\n'],
    ignores: ["let plant c =\n    match c with\n    | 'G' -> Grass\n    | _ -> Clover\n"],
  },
];
