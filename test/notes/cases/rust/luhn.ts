export default [
  {
    note: 'rust/luhn',
    remark: 'let-to-digit-check-and-convert',
    triggers: ['fn f() { let digit = c as u32 - 48; }', "fn f() { let digit = c as u32 - '0' as u32; }"],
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
    triggers: ['fn f() { let double = code.len() % 2 == 0; }'],
    ignores: ['fn f() { code.chars().rev().enumerate() }'],
  },
  {
    note: 'rust/luhn',
    remark: 'from-the-last-digit',
    triggers: ['fn f() { code.chars().rev() }'],
    ignores: ['fn f() { code.chars() }'],
  },
  {
    note: 'rust/luhn',
    remark: 'check-and-convert-in-one-pass',
    triggers: ['fn f() { if !c.is_ascii_digit() { return false; } let d = c.to_digit(10); }'],
    ignores: ['fn f() { let d = c.to_digit(10)?; }'],
  },
];
