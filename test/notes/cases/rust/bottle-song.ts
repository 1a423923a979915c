export default [
  {
    note: 'rust/bottle-song',
    remark: 'write-the-verse-once',
    triggers: ['fn f() { a("accidentally fall"); a("accidentally fall"); }'],
    ignores: ['fn f() { a("accidentally fall"); }'],
  },
  {
    note: 'rust/bottle-song',
    remark: 'look-the-number-up-in-an-array',
    triggers: ['fn f() { match n { 1 => "One", 2 => "Two", _ => "No" } }'],
    ignores: ['fn f() { WORDS[n] }'],
  },
  {
    note: 'rust/bottle-song',
    remark: 'let-join-separate-the-verses',
    triggers: [
      "fn f() { song.push('\\n'); }",
      'fn f() { song.push_str("\\n\\n"); }',
      'fn f() { song.push_str("\\n"); }',
    ],
    ignores: ['fn f() { verses.join("\\n") }'],
  },
  {
    note: 'rust/bottle-song',
    remark: 'counting-down',
    triggers: ['fn f() { (1..=n).rev() }'],
    ignores: ['fn f() { 1..=n }'],
  },
];
