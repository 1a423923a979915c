export default [
  {
    note: 'rust/pangram',
    remark: 'a-range-of-letters',
    triggers: ['fn f() { let alphabet = "abcdefghijklmnopqrstuvwxyz"; }'],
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
    triggers: ['fn f() { let mut seen = HashSet::new(); }'],
    ignores: ["fn f() { ('a'..='z').all(|c| s.contains(c)) }"],
  },
  {
    note: 'rust/pangram',
    remark: 'lower-case-once',
    triggers: ['fn f() { letters.all(|c| sentence.to_lowercase().contains(c)) }'],
    ignores: ['fn f() { let s = sentence.to_lowercase(); }'],
  },
  {
    note: 'rust/pangram',
    remark: 'all-the-letters',
    triggers: ["fn f() { ('a'..='z').all(|c| s.contains(c)) }"],
    ignores: ['fn f() { seen.len() == 26 }'],
  },
];
