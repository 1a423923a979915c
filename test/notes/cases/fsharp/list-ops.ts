export default [
  {
    note: 'fsharp/list-ops',
    remark: 'built-on-a-fold',
    triggers: ['let length xs = foldl (fun n _ -> n + 1) 0 xs\n'],
    ignores: ['let length xs = count 0 xs\n'],
  },
  {
    note: 'fsharp/list-ops',
    remark: 'build-on-your-folds',
    triggers: ['let length xs = count 0 xs\n'],
    ignores: ['let length xs = foldl (fun n _ -> n + 1) 0 xs\n'],
  },
];
