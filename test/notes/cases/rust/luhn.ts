export default [
  {
    note: 'rust/luhn',
    remark: 'let-to-digit-check-and-convert',
    triggers: [
      'fn f() { let digit = c as u32 - 48; }',
      "fn f() { let digit = c as u32 - '0' as u32; }",
      'fn f() { is_valid as u8 - 48 }',
      'fn f() { is_valid as i32 - 48 }',
    ],
    ignores: ['fn f() { let digit = c.to_digit(10)?; }'],
  },
  {
    note: 'rust/luhn',
    remark: 'is-numeric-accepts-more-than-0-to-9',
    triggers: [
      'fn f() { if !c.is_numeric() { return false; } }',
      'fn f() { let ok = code.chars().all(char::is_numeric); }',
    ],
    ignores: ['fn f() { if !c.is_ascii_digit() { return false; } }'],
  },
  {
    note: 'rust/luhn',
    remark: 'skip-the-spaces-without-a-copy',
    triggers: ['fn f() { let code = code.replace(" ", ""); }', 'fn f() { let code = code.replace(\' \', ""); }'],
    ignores: ["fn f() { let digits = code.chars().filter(|&c| c != ' '); }"],
  },
  {
    note: 'rust/luhn',
    remark: 'count-from-the-right',
    triggers: [
      'fn f() { let double = code.len() % 2 == 0; }',
      'fn f() { let doubled = digits.iter().skip(parity).step_by(2); }',
    ],
    ignores: ['fn f() { code.chars().rev().enumerate() }', 'fn f() { digits.try_rfold(0, add) }'],
  },
  {
    note: 'rust/luhn',
    remark: 'from-the-last-digit',
    triggers: ['fn f() { code.chars().rev() }', 'fn f() { digits.try_rfold(0, add) }'],
    ignores: ['fn f() { code.chars() }', 'fn f() { let doubled = digits.iter().skip(parity).step_by(2); }'],
  },
  {
    note: 'rust/luhn',
    remark: 'check-and-convert-in-one-pass',
    triggers: [
      'fn f() { if !c.is_ascii_digit() { return false; } let d = c.to_digit(10); }',
      'fn f() { if !c.is_digit(10) { return false; } let d = c.to_digit(10); }',
    ],
    ignores: ['fn f() { let d = c.to_digit(10)?; }'],
  },
];
