export default [
  {
    note: 'rust/pangram',
    remark: 'a-range-of-letters',
    triggers: ['fn f() { let alphabet = "abcdefghijklmnopqrstuvwxyz"; }', 'fn f() { "ABCDEFGHIJKLMNOPQRSTUVWXYZ" }'],
    ignores: ["fn f() { ('a'..='z').all(|c| sentence.contains(c)) }"],
  },
  {
    note: 'rust/pangram',
    remark: 'twenty-six-of-which-letters',
    triggers: ['fn f() { text.chars().filter(|c| c.is_alphabetic()).collect::<HashSet<_>>().len() == 26 }'],
    ignores: [
      'fn f() { text.chars().filter(|c| c.is_ascii_alphabetic()).collect::<HashSet<_>>().len() == 26 }',
      'fn f() { text.chars().filter(|c| c.is_ascii() && c.is_alphabetic()).count() }',
    ],
  },
  {
    note: 'rust/pangram',
    remark: 'ask-the-question-as-it-is-defined',
    triggers: [
      'fn f() { let mut seen = HashSet::new(); }',
      'fn f() { letters.sort(); letters.dedup(); letters.len() == 26 }',
      'fn f() { HashMap::new() }',
      'fn f() { [value; 26] }',
    ],
    ignores: [
      "fn f() { ('a'..='z').all(|c| s.contains(c)) }",
      "fn f() { (b'a'..=b'z').into_iter().all(|b| text.contains(&b)) }",
    ],
  },
  {
    note: 'rust/pangram',
    remark: 'lower-case-once',
    triggers: [
      'fn f() { letters.all(|c| sentence.to_lowercase().contains(c)) }',
      'fn f() { letters.all(|c| sentence.to_ascii_lowercase().contains(c)) }',
    ],
    ignores: ['fn f() { let s = sentence.to_lowercase(); }'],
  },
  {
    note: 'rust/pangram',
    remark: 'all-the-letters',
    triggers: [
      "fn f() { ('a'..='z').all(|c| s.contains(c)) }",
      "fn f() { (b'a'..=b'z').into_iter().all(|b| text.contains(&b)) }",
    ],
    ignores: ['fn f() { seen.len() == 26 }', 'fn f() { letters.sort(); letters.dedup(); letters.len() == 26 }'],
  },
  {
    note: 'rust/pangram',
    remark: 'one-bit-for-each-letter',
    triggers: ['fn f() { 1 << n }'],
    ignores: ['fn f() { letters.sort(); letters.dedup(); letters.len() == 26 }'],
  },
];
