export default [
  {
    note: 'fsharp/pizza-pricing',
    remark: 'a-recursive-price',
    triggers: ['let rec pizzaPrice p = pizzaPrice p\n'],
    ignores: ['let fee (ps: int list) =\n    match ps.Length with\n    | 1 -> 3\n    | _ -> 0\n'],
  },
  {
    note: 'fsharp/pizza-pricing',
    remark: 'match-on-the-list-for-the-fee',
    triggers: ['let fee (ps: int list) =\n    match ps.Length with\n    | 1 -> 3\n    | _ -> 0\n'],
    ignores: ['let rec pizzaPrice p = pizzaPrice p\n'],
  },
];
