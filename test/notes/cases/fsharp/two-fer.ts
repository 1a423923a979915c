export default [
  {
    note: 'fsharp/two-fer',
    remark: 'a-default-for-the-name',
    triggers: ['let twoFer o = Option.defaultValue "you" o\n'],
    ignores: ['let twoFer o =\n    match o with\n    | Some n -> n\n    | None -> "you"\n'],
  },
  {
    note: 'fsharp/two-fer',
    remark: 'give-the-option-a-default',
    triggers: ['let twoFer o =\n    match o with\n    | Some n -> n\n    | None -> "you"\n'],
    ignores: ['let twoFer o = Option.defaultValue "you" o\n'],
  },
];
