export default [
  {
    note: 'fsharp/reverse-string',
    remark: 'leaving-it-to-rev',
    triggers: ['let reverse s = s |> Seq.rev |> Seq.toArray |> System.String\n'],
    ignores: ['let rec reverse (s: string) = reverse s[1..] + string s[0]\n'],
  },
  {
    note: 'fsharp/reverse-string',
    remark: 'use-rev',
    triggers: ['let rec reverse (s: string) = reverse s[1..] + string s[0]\n'],
    ignores: ['let reverse s = s |> Seq.rev |> Seq.toArray |> System.String\n'],
  },
];
