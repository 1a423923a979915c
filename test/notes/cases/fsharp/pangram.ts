export default [
  {
    note: 'fsharp/pangram',
    remark: 'asking-for-every-letter',
    triggers: ["let f (s: string) = [ 'a' .. 'z' ] |> List.forall s.Contains\n"],
    ignores: ['let f s = s |> Seq.distinct |> Seq.length = 26\n'],
  },
  {
    note: 'fsharp/pangram',
    remark: 'start-from-the-alphabet',
    triggers: ['let f s = s |> Seq.distinct |> Seq.length = 26\n'],
    ignores: ["let f (s: string) = [ 'a' .. 'z' ] |> List.forall s.Contains\n"],
  },
];
