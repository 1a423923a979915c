export default [
  {
    note: 'fsharp/collatz-conjecture',
    remark: 'counting-with-an-accumulator',
    triggers: ['let rec go n steps = if n = 1 then steps else go (next n) (steps + 1)\n'],
    ignores: ['let rec go n = if n < 1 then None else go (next n)\n'],
  },
  {
    note: 'fsharp/collatz-conjecture',
    remark: 'check-the-input-once',
    triggers: ['let rec go n = if n < 1 then None else go (next n)\n'],
    ignores: ['let rec go n steps = if n = 1 then steps else go (next n) (steps + 1)\n'],
  },
];
