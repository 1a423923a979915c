export default [
  {
    note: 'rust/hamming',
    remark: 'walk-both-strands-with-zip',
    triggers: [
      'fn f() { for i in 0..s1.len() { if a[i] != b[i] { distance += 1; } } }',
      'fn f() { for (i, c) in s1.chars().enumerate() { if s2.chars().nth(i) != Some(c) { n += 1; } } }',
      'fn f() { (0..a.len()).filter(|&i| a[i] != b[i]).count() }',
    ],
    ignores: ['fn f() { for (a, b) in s1.chars().zip(s2.chars()) { if a != b { n += 1; } } }', 'fn f() { zip(a, b) }'],
  },
  {
    note: 'rust/hamming',
    remark: 'let-count-do-the-counting',
    triggers: ['fn f() { for (a, b) in s1.chars().zip(s2.chars()) { if a != b { n += 1; } } }'],
    ignores: ['fn f() { s1.chars().zip(s2.chars()).filter(|(a, b)| a != b).count() }'],
  },
  {
    note: 'rust/hamming',
    remark: 'get-the-mismatch-out-of-the-way',
    triggers: ['fn f() { if a.len() == b.len() { for x in xs { run(); } } }'],
    ignores: ['fn f() { if a.len() != b.len() { return None; } }'],
  },
  {
    note: 'rust/hamming',
    remark: 'pairs-by-zip',
    triggers: ['fn f() { a.chars().zip(b.chars()) }', 'fn f() { zip(a, b) }'],
    ignores: ['fn f() { a.chars() }', 'fn f() { (0..a.len()).filter(|&i| a[i] != b[i]).count() }'],
  },
];
