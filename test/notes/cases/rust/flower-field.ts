export default [
  {
    note: 'rust/flower-field',
    remark: 'index-the-rows-as-bytes',
    triggers: ["fn f() { if garden[y].chars().nth(x) == Some('*') { count += 1; } }"],
    ignores: ["fn f() { if garden[y].as_bytes()[x] == b'*' { count += 1; } }"],
  },
  {
    note: 'rust/flower-field',
    remark: 'one-loop-for-eight-neighbours',
    triggers: [
      'fn f() { if g[y - 1] { n += 1; } if g[y - 1] { n += 1; } if g[y - 1] { n += 1; } if g[y - 1] { n += 1; } if g[y - 1] { n += 1; } if g[y - 1] { n += 1; }  }',
    ],
    ignores: ['fn f() { if g[y - 1] { n += 1; } }'],
  },
  {
    note: 'rust/flower-field',
    remark: 'offsets-without-casts',
    triggers: ['fn f() { let y = (y as i32 + dy) as usize; }'],
    ignores: ['fn f() { y.checked_add_signed(dy) }'],
  },
  {
    note: 'rust/flower-field',
    remark: 'from-a-count-to-a-character',
    triggers: ['fn f() { row.push_str(&count.to_string()); }'],
    ignores: ['fn f() { char::from_digit(count, 10) }'],
  },
  {
    note: 'rust/flower-field',
    remark: 'rows-as-bytes',
    triggers: ['fn f() { row.as_bytes() }'],
    ignores: ['fn f() { row.chars() }'],
  },
];
