export default [
  {
    note: 'rust/integers',
    remark: 'use-the-types-own-constants',
    triggers: ['fn f() { let mut best = std::u32::MAX; }'],
    ignores: ['fn f() { let mut best = u32::MAX; }'],
  },
  {
    note: 'rust/integers',
    remark: 'give-the-number-a-name',
    triggers: ['fn f() { seconds / 31_557_600.0 }'],
    ignores: ['const YEAR: u64 = 31_557_600 * 1;'],
  },
  {
    note: 'rust/integers',
    remark: 'subtract-down-to-zero-with-saturating-sub',
    ignores: ['fn f() { if a > b { a - b } else { b - a } }'],
    fixes: [['fn f() { if a > b { a - b } else { 0 } }', 'fn f() { a.saturating_sub(b) }']],
  },
  {
    note: 'rust/integers',
    remark: 'write-the-character-not-its-code',
    triggers: ['fn f() { c as u8 - 97 }'],
    ignores: ["fn f() { c as u8 - b'a' }"],
  },
  {
    note: 'rust/integers',
    remark: 'take-an-integer-square-root',
    triggers: ['fn f() { (n as f64).sqrt() as u32 }'],
    ignores: ['fn f() { n.isqrt() }'],
  },
];
