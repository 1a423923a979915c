export default [
  {
    note: 'fsharp/grade-school',
    remark: 'a-default-for-a-new-grade',
    triggers: ['let grade n school = Map.tryFind n school |> Option.defaultValue []\n'],
    ignores: ['let a s = Map.tryFind 1 s\nlet b s = Map.tryFind 2 s\n'],
  },
  {
    note: 'fsharp/grade-school',
    remark: 'reuse-the-look-up',
    triggers: ['let a s = Map.tryFind 1 s\nlet b s = Map.tryFind 2 s\n'],
    ignores: ['let grade n school = Map.tryFind n school |> Option.defaultValue []\n'],
  },
];
