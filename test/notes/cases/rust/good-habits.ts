export default [
  {
    note: 'rust/good-habits',
    remark: 'the-entry-api',
    triggers: ['fn f() { m.entry(k).or_insert(0) }'],
    ignores: ['fn f() { m.get(k) }'],
  },
  {
    note: 'rust/good-habits',
    remark: 'checked-arithmetic',
    triggers: ['fn f() { n.checked_mul(3) }'],
    ignores: ['fn f() { n.pow(3) }'],
  },
  {
    note: 'rust/good-habits',
    remark: 'the-question-mark',
    triggers: ['fn f() { let n = stack.pop()?; }'],
    ignores: ['fn f() { let n = stack.pop(); }'],
  },
  {
    note: 'rust/good-habits',
    remark: 'a-match-on-a-tuple',
    triggers: ['fn f() { match (a, b) { _ => 1 } }'],
    ignores: ['fn f() { match a { _ => 1 } }'],
  },
  {
    note: 'rust/good-habits',
    remark: 'windows',
    triggers: ['fn f() { list.windows(2) }'],
    ignores: ['fn f() { list.iter() }'],
  },
  {
    note: 'rust/good-habits',
    remark: 'an-iterator-chain',
    triggers: ['fn f() { xs.iter().map(f).sum() }'],
    ignores: ['fn f() { xs.iter() }'],
  },
  {
    note: 'rust/good-habits',
    remark: 'named-constants',
    triggers: ['const LIMIT: u32 = 64;'],
    ignores: ['fn f() { let limit = 64; }'],
  },
  {
    note: 'rust/good-habits',
    remark: 'alternatives-and-ranges-in-patterns',
    triggers: ["fn f() { match c { 'a' | 'e' => 1, _ => 0 } }"],
    ignores: ["fn f() { match c { 'a' => 1, _ => 0 } }"],
  },
  {
    note: 'rust/good-habits',
    remark: 'a-small-helper',
    triggers: ["fn is_vowel(c: char) -> bool {\nc == 'a'\n}"],
    ignores: ["pub fn is_vowel(c: char) -> bool {\nc == 'a'\n}"],
  },
  {
    note: 'rust/good-habits',
    remark: 'special-cases-that-return-early',
    triggers: ['fn f(n: u32) -> u32 { if n == 0 { return 0; } n - 1 }'],
    ignores: ['fn f(n: u32) -> u32 { n }'],
  },
  {
    note: 'rust/good-habits',
    remark: 'a-match-as-the-result',
    triggers: ['fn f(n: u32) -> u32 { match n { 0 => 1, _ => 2 } }'],
    ignores: ['fn f(n: u32) -> u32 { n }'],
  },
];
