export default [
  {
    note: 'fsharp/pattern-matching',
    remark: 'return-the-condition-itself',
    triggers: [
      'let f n = if n > 0 then true else false\n',
      'let f n =\n    match n with\n    | x when x > 0 -> true\n    | _ -> false\n',
      'let f a b = if a = b then false else check a b\n',
    ],
    ignores: ['let f n = if n > 0 then 1 else 0\n'],
  },
  {
    note: 'fsharp/pattern-matching',
    remark: 'use-the-bool-as-it-is',
    triggers: ['let f awake = if awake = false then 1 else 0\n'],
    ignores: ['let f awake = if not awake then 1 else 0\n'],
  },
  {
    note: 'fsharp/pattern-matching',
    remark: 'use-if-for-a-yes-or-no',
    triggers: ['let f n =\n    match n > 0 with\n    | true -> 1\n    | false -> 0\n'],
    ignores: ['let f n = if n > 0 then 1 else 0\n'],
  },
  {
    note: 'fsharp/pattern-matching',
    remark: 'match-on-the-values',
    triggers: ['let f n =\n    if n = 1 then "a"\n    elif n = 2 then "b"\n    elif n = 3 then "c"\n    else ""\n'],
    ignores: ['let f n =\n    if n = 1 then "a"\n    elif n < 5 then "b"\n    elif n < 9 then "c"\n    else ""\n'],
  },
  {
    note: 'fsharp/pattern-matching',
    remark: 'put-the-value-in-the-pattern',
    triggers: ['let f n =\n    match n with\n    | x when x = 1 -> 1\n    | _ -> 0\n'],
    ignores: ['let f n =\n    match n with\n    | x when m = 1 -> 1\n    | _ -> 0\n'],
  },
  {
    note: 'fsharp/pattern-matching',
    remark: 'take-the-tuple-apart-in-a-pattern',
    triggers: ['let area size = fst size * snd size\n'],
    ignores: ['let area (w, h) = w * h\n'],
  },
  {
    note: 'fsharp/pattern-matching',
    remark: 'let-the-option-module-do-the-matching',
    triggers: ['let f o =\n    match o with\n    | Some x -> x\n    | None -> 0\n'],
    ignores: ['let f o =\n    match o with\n    | Some x -> g x\n    | None -> 0\n'],
  },
  {
    note: 'fsharp/pattern-matching',
    remark: 'match-instead-of-reading-value',
    triggers: ['let f (o: int option) = if o.IsSome then o.Value else 0\n'],
    ignores: ['let f o = Option.defaultValue 0 o\n'],
  },
  {
    note: 'fsharp/pattern-matching',
    remark: 'take-the-parameter-apart-where-it-comes-in',
    triggers: ['let area size =\n    let (w, h) = size\n    w * h\n'],
    ignores: ['let area (w, h) = w * h\n'],
  },
];
