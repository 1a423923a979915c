export default [
  {
    note: 'rust/reverse-string',
    remark: 'iterate-backwards-and-collect',
    triggers: [
      'fn f() { for c in input.chars().rev() { reversed.push(c); } }',
      'fn f() { for is_valid in text.chars().rev() { out.push(is_valid) } }',
    ],
    ignores: ['fn f() { input.chars().rev().collect() }'],
  },
  {
    note: 'rust/reverse-string',
    remark: 'no-vector-is-needed-in-between',
    triggers: ['fn f() { let mut chars: Vec<char> = input.chars().collect(); chars.reverse(); }'],
    ignores: ['fn f() { input.chars().rev().collect() }'],
  },
  {
    note: 'rust/reverse-string',
    remark: 'inserting-at-the-front-moves-everything',
    triggers: ['fn f() { for c in input.chars() { reversed.insert(0, c); } }'],
    ignores: ['fn f() { for c in input.chars().rev() { reversed.push(c); } }'],
  },
  {
    note: 'rust/reverse-string',
    remark: 'the-return-type-guides-collect',
    triggers: ['pub fn reverse(input: &str) -> String { input.chars().rev().collect::<String>() }'],
    ignores: ['pub fn reverse(input: &str) -> String { input.chars().rev().collect() }'],
  },
  {
    note: 'rust/reverse-string',
    remark: 'what-a-reader-sees-as-one-letter',
    triggers: ['fn f() { input.chars().rev().collect() }'],
    ignores: ['fn f() { input.graphemes(true).rev().collect() }'],
  },
  {
    note: 'rust/reverse-string',
    remark: 'one-chain',
    triggers: ['fn f() { input.chars().rev().collect() }', 'fn f() { index.rev().collect::<String>() }'],
    ignores: ['fn f() { out.push(c); }'],
  },
  {
    note: 'rust/reverse-string',
    remark: 'whole-graphemes',
    triggers: ['fn f() { input.graphemes(true) }'],
    ignores: ['fn f() { input.chars() }'],
  },
];
