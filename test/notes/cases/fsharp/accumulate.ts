export default [
  {
    note: 'fsharp/accumulate',
    remark: 'an-accumulator-reversed-once',
    triggers: ['let f xs = go [] xs |> List.rev\n'],
    ignores: ['let accumulate f xs = List.map f xs\n'],
  },
  {
    note: 'fsharp/accumulate',
    remark: 'write-it-without-map',
    triggers: ['let accumulate f xs = List.map f xs\n'],
    ignores: ['let f xs = go [] xs |> List.rev\n'],
  },
];
