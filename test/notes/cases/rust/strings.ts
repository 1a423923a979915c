export default [
  {
    note: 'rust/strings',
    remark: 'from-a-char-to-its-digit',
    triggers: ['fn f() { let digits = text.chars().map(|c| c.to_string().parse::<u32>().unwrap()); }'],
    ignores: [
      "fn f() { let numbers = text.split(' ').map(|word| word.parse::<u32>().unwrap()); }",
      'fn f() { let digits = text.chars().map(|c| c.to_digit(10).unwrap()); }',
    ],
  },
  {
    note: 'rust/strings',
    remark: 'compare-without-making-a-string',
    triggers: ['fn f() { if result == "".to_string() { return n.to_string(); } }'],
    ignores: ['fn f() { if result.is_empty() { return n.to_string(); } }'],
  },
  {
    note: 'rust/strings',
    remark: 'nth-walks-from-the-start',
    triggers: ['fn f() { for i in 0..n { show(s.chars().nth(i)); } }'],
    ignores: ['fn f() { let first = s.chars().nth(0); }'],
  },
  {
    note: 'rust/strings',
    remark: 'push-a-char-as-it-is',
    ignores: ['fn f() { out.push_str(&count.to_string()); }'],
    fixes: [['fn f() { out.push_str(&c.to_string()); }', 'fn f() { out.push(c); }']],
  },
  {
    note: 'rust/strings',
    remark: 'start-with-string-new',
    ignores: ['fn f() { let mut s = "a".to_string(); }'],
    fixes: [['fn f() { let mut s = "".to_string(); }', 'fn f() { let mut s = String::new(); }']],
  },
  {
    note: 'rust/strings',
    remark: 'convert-with-to-string',
    ignores: ['fn f() { format!("{}!", n) }'],
    fixes: [['fn f() { format!("{}", n) }', 'fn f() { n.to_string() }']],
  },
  {
    note: 'rust/strings',
    remark: 'append-instead-of-rebuilding',
    triggers: ['fn f() { out = format!("{}{}", out, line); }'],
    ignores: ['fn f() { out = format!("{}{}", line, out); }'],
  },
  {
    note: 'rust/strings',
    remark: 'collect-straight-into-a-string',
    ignores: ['fn f() { words.map(f).collect::<Vec<String>>().join(" ") }'],
    fixes: [
      ['fn f() { words.map(f).collect::<Vec<String>>().join("") }', 'fn f() { words.map(f).collect::<String>() }'],
    ],
  },
  {
    note: 'rust/strings',
    remark: 'use-the-methods-of-char',
    ignores: ["fn f() { c >= 'a' && c <= 'f' }"],
    fixes: [["fn f() { c >= 'a' && c <= 'z' }", 'fn f() { c.is_ascii_lowercase() }']],
  },
  {
    note: 'rust/strings',
    remark: 'to-digit-checks-as-it-converts',
    triggers: ['fn f() { if c.is_ascii_digit() { n += c.to_digit(10).unwrap(); } }'],
    ignores: ['fn f() { if let Some(d) = c.to_digit(10) { n += d; } }'],
  },
];
