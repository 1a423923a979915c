export default [
  {
    note: 'fsharp/collections',
    remark: 'build-the-list-from-the-front',
    triggers: [
      'let rec rev xs =\n    match xs with\n    | [] -> []\n    | x :: rest -> rev rest @ [x]\n',
      'let f xs = List.fold (fun acc x -> acc @ [x]) [] xs\n',
    ],
    ignores: ['let f xs = List.fold (fun acc x -> x :: acc) [] xs\n'],
  },
  {
    note: 'fsharp/collections',
    remark: 'sum-with-sumby',
    triggers: ['let f xs = xs |> List.map price |> List.sum\n'],
    ignores: ['let f xs = xs |> List.sumBy price\n'],
  },
  {
    note: 'fsharp/collections',
    remark: 'this-fold-is-a-sum',
    triggers: ['let f xs = List.fold (+) 0 xs\n'],
    ignores: ['let f xs = List.fold (*) 1 xs\n'],
  },
  {
    note: 'fsharp/collections',
    remark: 'use-collect',
    triggers: ['let f xs = xs |> List.map parts |> List.concat\n'],
    ignores: ['let f xs = xs |> List.collect parts\n'],
  },
  {
    note: 'fsharp/collections',
    remark: 'use-choose',
    triggers: ['let f xs = xs |> List.map parse |> List.choose id\n'],
    ignores: ['let f xs = xs |> List.choose parse\n'],
  },
  {
    note: 'fsharp/collections',
    remark: 'ask-exists-or-forall',
    triggers: ['let f xs = xs |> List.filter bad |> List.isEmpty\n'],
    ignores: ['let f xs = xs |> List.forall good\n'],
  },
  {
    note: 'fsharp/collections',
    remark: 'ask-contains',
    triggers: ['let f xs = Array.exists (fun n -> n = 0) xs\n'],
    ignores: ['let f xs = Array.exists (fun n -> n > 0) xs\n'],
  },
  {
    note: 'fsharp/collections',
    remark: 'a-string-is-a-sequence-already',
    triggers: [
      'let f (s: string) = s.ToCharArray() |> Seq.filter ok\n',
      'let f (s: string) =\n    let cs = s.ToCharArray()\n    cs |> List.ofArray\n',
    ],
    ignores: ['let f (s: string) = s |> Seq.filter ok\n'],
  },
  {
    note: 'fsharp/collections',
    remark: 'join-with-string-concat',
    triggers: ['let f xs = List.fold (+) "" xs\n'],
    ignores: ['let f xs = String.concat "" xs\n'],
  },
  {
    note: 'fsharp/collections',
    remark: 'try-it-without-mutable',
    triggers: ['let f xs =\n    let mutable n = 0\n    for x in xs do n <- n + x\n    n\n'],
    ignores: ['let mutable total = 0\n'],
  },
  {
    note: 'fsharp/collections',
    remark: 'define-the-table-once',
    triggers: ['let f k =\n    let table = Map [ "a", 1; "b", 2 ]\n    table[k]\n'],
    ignores: ['let table = Map [ "a", 1; "b", 2 ]\n'],
  },
];
