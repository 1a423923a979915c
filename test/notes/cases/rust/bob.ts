export default [
  {
    note: 'rust/bob',
    remark: 'ask-for-the-ending-with-ends-with',
    triggers: [
      "fn f() { let asks = message.chars().last() == Some('?'); }",
      'fn f() { let last = message.trim().chars().last().unwrap(); }',
    ],
    ignores: ["fn f() { let asks = message.ends_with('?'); }"],
  },
  {
    note: 'rust/bob',
    remark: 'detect-yelling-without-a-copy',
    triggers: [
      'fn f() { let yelled = has_letters && message.to_uppercase() == message; }',
      'fn f() { let yelled = message == message.to_uppercase(); }',
      'fn f() { text.to_ascii_uppercase() == text }',
      'fn f() { text == text.to_ascii_uppercase() }',
    ],
    ignores: ['fn f() { let yelled = !message.contains(char::is_lowercase); }'],
  },
  {
    note: 'rust/bob',
    remark: 'string-methods-are-enough-here',
    triggers: ['fn f() { let shout = Regex::new("[A-Z]").unwrap(); }', 'fn f() { regex::Regex::new(value) }'],
    ignores: ['fn f() { let shout = message.contains(char::is_uppercase); }'],
  },
  {
    note: 'rust/bob',
    remark: 'match-on-both-questions-at-once',
    triggers: ['fn reply() { if a { } if b { } if c { } if d { } }'],
    ignores: ['fn reply() { match (a, b) { _ => 1 } }'],
  },
  {
    note: 'rust/bob',
    remark: 'trim-once',
    triggers: ['fn f() { a(message.trim()); b(message.trim()); }'],
    ignores: ['fn f() { let message = message.trim(); }'],
  },
  {
    note: 'rust/bob',
    remark: 'a-question-by-its-ending',
    triggers: ["fn f() { m.ends_with('?') }"],
    ignores: ["fn f() { m.contains('?') }"],
  },
  {
    note: 'rust/bob',
    remark: 'ask-the-characters-without-collecting-them',
    triggers: ['fn f() { let letters: String = message.chars().filter(|c| c.is_alphabetic()).collect(); }'],
    ignores: ['fn f() { let has_letters = message.chars().any(char::is_alphabetic); }'],
  },
];
