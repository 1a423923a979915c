export default [
  {
    note: 'rust/difference-of-squares',
    remark: 'include-the-end-with',
    triggers: [
      'fn f() { for i in 1..n + 1 { sum += i; } }',
      'fn f() { (1..(n + 1)).sum() }',
      'fn f() { 0..number + 1 }',
      'fn f() { 0..(number + 1) }',
    ],
    ignores: ['fn f() { (1..=n).sum() }'],
  },
  {
    note: 'rust/difference-of-squares',
    remark: 'a-range-can-sum-itself',
    triggers: [
      'fn f() { for i in 1..=n { sum += i; } }',
      'fn f() { for index in range { sum += value } }',
      'fn f() { for index in range { sum = sum + value; } }',
    ],
    ignores: ['fn f() { (1..=n).sum() }'],
  },
  {
    note: 'rust/difference-of-squares',
    remark: 'divide-last',
    triggers: ['fn f() { n / 2 * (n + 1) }'],
    ignores: ['fn f() { n * (n + 1) / 2 }'],
  },
  {
    note: 'rust/difference-of-squares',
    remark: 'the-closed-form',
    triggers: ['fn f() { n * (n + 1) * (2 * n + 1) / 6 }'],
    ignores: ['fn f() { n * n }'],
  },
  {
    note: 'rust/difference-of-squares',
    remark: 'difference-from-the-other-two',
    triggers: ['fn f() { square_of_sum(n) - sum_of_squares(n) }'],
    ignores: ['fn f() { a - b }'],
  },
  {
    note: 'rust/difference-of-squares',
    remark: 'there-is-a-formula-for-each-sum',
    triggers: [
      'fn f() { (1..=n).sum::<u32>() }',
      'fn f() { (1..=n).map(square).fold(0, add) }',
      'fn f() { for i in 1..=n { total += i; } }',
      'fn f() { (0..=number).sum::<total>() }',
      'fn f() { (1..=number).sum() }',
      'fn f() { (1..=number).fold(value) }',
      'fn f() { (1..number + 1).map(value) }',
    ],
    ignores: ['fn f() { n * (n + 1) * (2 * n + 1) / 6 }'],
  },
];
