export default [
  {
    note: 'fsharp/valentines-day',
    remark: 'nested-patterns',
    triggers: ['let rate a =\n    match a with\n    | Movie Romance -> Yes\n    | _ -> No\n'],
    ignores: ['let rate a =\n    match a with\n    | Movie g -> if g = Romance then Yes else No\n    | _ -> No\n'],
  },
  {
    note: 'fsharp/valentines-day',
    remark: 'nest-the-patterns',
    triggers: ['let rate a =\n    match a with\n    | Movie g -> if g = Romance then Yes else No\n    | _ -> No\n'],
    ignores: ['let rate a =\n    match a with\n    | Movie Romance -> Yes\n    | _ -> No\n'],
  },
];
