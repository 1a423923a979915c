export default [
  {
    note: 'rust/beer-song',
    remark: 'let-join-separate-the-verses',
    triggers: ['fn sing() { for n in ns { song.push_str(&verse(n)); } }'],
    ignores: ['fn sing() -> String { verses.join("\\n") }'],
  },
  {
    note: 'rust/beer-song',
    remark: 'match-on-the-number',
    triggers: ['fn verse(n: u32) { if n == 0 { a() } else if n == 1 { b() } }'],
    ignores: ['fn verse(n: u32) { match n { 0 => a(), _ => b() } }'],
  },
  {
    note: 'rust/beer-song',
    remark: 'verses-joined',
    triggers: ['fn f() { verses.join("\\n") }'],
    ignores: ["fn f() { song.push('\\n'); }"],
  },
];
