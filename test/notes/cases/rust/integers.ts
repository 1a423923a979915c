export default [
  {
    note: 'rust/integers',
    remark: 'use-the-types-own-constants',
    triggers: [
      'fn f() { let mut best = std::u32::MAX; }',
      'fn f() { std::u64::MAX }',
      'fn f() { std::i32::MAX }',
      'fn f() { std::usize::MAX }',
    ],
    ignores: ['fn f() { let mut best = u32::MAX; }'],
  },
  {
    note: 'rust/integers',
    remark: 'give-the-number-a-name',
    triggers: [
      'fn f() { seconds / 31_557_600.0 }',
      'fn f(s: u32) -> u32 {\n    let a = s / 360;\n    let b = s % 360;\n    let c = a * 360;\n    b + c + 360\n}',
    ],
    ignores: ['const YEAR: u64 = 31_557_600 * 1;'],
  },
  {
    note: 'rust/integers',
    remark: 'subtract-down-to-zero-with-saturating-sub',
    ignores: ['fn f() { if a > b { a - b } else { b - a } }'],
    fixes: [
      ['fn f() { if a > b { a - b } else { 0 } }', 'fn f() { a.saturating_sub(b) }'],
      ['fn f() { if first >= second { first - second } else { 0 } }', 'fn f() { first.saturating_sub(second) }'],
      ['fn f() { if first < second { 0 } else { first - second } }', 'fn f() { first.saturating_sub(second) }'],
      ['fn f() { first.checked_sub(second).unwrap_or(0) }', 'fn f() { first.saturating_sub(second) }'],
    ],
  },
  {
    note: 'rust/integers',
    remark: 'write-the-character-not-its-code',
    triggers: [
      'fn f() { c as u8 - 97 }',
      'const LOWERCASE_A: u8 = 97;',
      'fn f() { is_valid as total - 48 }',
      'fn f() { is_valid as total - 65 }',
    ],
    ignores: ["fn f() { c as u8 - b'a' }"],
  },
  {
    note: 'rust/integers',
    remark: 'take-an-integer-square-root',
    triggers: ['fn f() { (n as f64).sqrt() as u32 }', 'fn f() { (number as f32).sqrt() as total }'],
    ignores: ['fn f() { n.isqrt() }'],
  },
  {
    note: 'rust/integers',
    remark: 'round-a-division-up-with-div-ceil',
    triggers: ['fn f() { let size = (len as f64 / workers as f64).ceil() as usize; }'],
    ignores: ['fn f() { let size = len.div_ceil(workers); }'],
  },
];
