export default [
  {
    note: 'rust/integers',
    remark: "Use the type's own constants",
    triggers: ['fn f() { let mut best = std::u32::MAX; }'],
    ignores: ['fn f() { let mut best = u32::MAX; }'],
  },
  {
    note: 'rust/integers',
    remark: 'Give the number a name',
    triggers: ['fn f() { seconds / 31_557_600.0 }'],
    ignores: ['const YEAR: u64 = 31_557_600 * 1;'],
  },
  {
    note: 'rust/integers',
    remark: 'Subtract down to zero with saturating_sub',
    ignores: ['fn f() { if a > b { a - b } else { b - a } }'],
    fixes: [['fn f() { if a > b { a - b } else { 0 } }', 'fn f() { a.saturating_sub(b) }']],
  },
  {
    note: 'rust/integers',
    remark: 'Write the character, not its code',
    triggers: ['fn f() { c as u8 - 97 }'],
    ignores: ["fn f() { c as u8 - b'a' }"],
  },
  {
    note: 'rust/integers',
    remark: 'Take an integer square root',
    triggers: ['fn f() { (n as f64).sqrt() as u32 }'],
    ignores: ['fn f() { n.isqrt() }'],
  },
];
