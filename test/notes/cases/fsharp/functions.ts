export default [
  {
    note: 'fsharp/functions',
    remark: 'pass-the-function-itself',
    triggers: ['let f xs = List.map (fun x -> price x) xs\n'],
    ignores: ['let f xs = List.map (fun x -> add x x) xs\n'],
  },
  {
    note: 'fsharp/functions',
    remark: 'write-elif',
    triggers: ['let f n = if n < 0 then 0 else if n < 9 then 1 else 2\n'],
    ignores: ['let f n = if n < 0 then 0 elif n < 9 then 1 else 2\n'],
  },
  {
    note: 'fsharp/functions',
    remark: 'write-names-in-camelcase',
    triggers: ['let word_count = 1\n'],
    ignores: ['let wordCount = 1\n'],
  },
  {
    note: 'fsharp/functions',
    remark: 'keep-the-helpers-private',
    triggers: ['let rec helper n = helper n\n'],
    ignores: ['let rec private helper n = helper n\n'],
  },
  {
    note: 'fsharp/functions',
    remark: 'interpolate-the-values',
    triggers: ['let f a b = a + " (" + b + ")"\n'],
    ignores: ['let f a b = $"{a} ({b})"\n'],
  },
  {
    note: 'fsharp/functions',
    remark: 'return-the-expression-directly',
    triggers: ['let f n =\n    let result = n * 2\n    result\n'],
    ignores: ['let f n =\n    let result = n * 2\n    result + 1\n'],
  },
  {
    note: 'fsharp/functions',
    remark: 'leave-out-the-semicolons',
    triggers: ['let f n =\n    match n with\n    | 0 -> true;\n    | _ -> false\n'],
    ignores: ['let f n = [ 1; 2 ]\n'],
  },
  {
    note: 'fsharp/functions',
    remark: 'remove-the-debugging-output',
    triggers: ['let f n = printfn "%d" n\n'],
    ignores: ['let f n = sprintf "%d" n\n'],
  },
  {
    note: 'fsharp/functions',
    remark: 'delete-the-code-in-comments',
    triggers: ['// let old n = n\nlet f n = n\n'],
    ignores: ['// let the caller decide\nlet f n = n\n'],
  },
  {
    note: 'fsharp/functions',
    remark: 'clear-away-the-stubs-comments',
    triggers: ["// TODO: define the 'total' function\nlet total = 1\n"],
    ignores: ['// The total in minutes\nlet total = 1\n'],
  },
  {
    note: 'fsharp/functions',
    remark: 'call-functions-without-parentheses',
    triggers: ['let twice n = n * 2\nlet f n = twice(n)\n'],
    ignores: ['let twice n = n * 2\nlet f n = twice n\n'],
  },
];
