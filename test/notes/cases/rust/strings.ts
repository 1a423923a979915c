export default [
  {
    note: 'rust/strings',
    remark: 'from-a-char-to-its-digit',
    triggers: [
      'fn f() { let digits = text.chars().map(|c| c.to_string().parse::<u32>().unwrap()); }',
      "fn f() { code.chars().filter(|c| *c != ' ').map(|c| c.to_string().parse::<i8>()) }",
    ],
    ignores: [
      "fn f() { let numbers = text.split(' ').map(|word| word.parse::<u32>().unwrap()); }",
      'fn f() { let digits = text.chars().map(|c| c.to_digit(10).unwrap()); }',
    ],
  },
  {
    note: 'rust/strings',
    remark: 'compare-without-making-a-string',
    triggers: [
      'fn f() { if result == "".to_string() { return n.to_string(); } }',
      'fn f() { first == String::from("") }',
      'fn f() { first == String::new() }',
    ],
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
    fixes: [
      ['fn f() { let mut s = "".to_string(); }', 'fn f() { let mut s = String::new(); }'],
      ['fn f() { String::from("") }', 'fn f() { String::new() }'],
      ['fn f() { "".to_owned() }', 'fn f() { String::new() }'],
    ],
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
    triggers: ['fn f() { words.map(f).collect::<Vec<String>>().concat() }'],
    ignores: ['fn f() { words.map(f).collect::<Vec<String>>().join(" ") }'],
    fixes: [
      ['fn f() { words.map(f).collect::<Vec<String>>().join("") }', 'fn f() { words.map(f).collect::<String>() }'],
    ],
  },
  {
    note: 'rust/strings',
    remark: 'use-the-methods-of-char',
    ignores: ["fn f() { c >= 'a' && c <= 'f' }"],
    fixes: [
      ["fn f() { c >= 'a' && c <= 'z' }", 'fn f() { c.is_ascii_lowercase() }'],
      ["fn f() { c >= 'A' && c <= 'Z' }", 'fn f() { c.is_ascii_uppercase() }'],
      ["fn f() { c >= '0' && c <= '9' }", 'fn f() { c.is_ascii_digit() }'],
    ],
  },
  {
    note: 'rust/strings',
    remark: 'to-digit-checks-as-it-converts',
    triggers: ['fn f() { if c.is_ascii_digit() { n += c.to_digit(10).unwrap(); } }'],
    ignores: ['fn f() { if let Some(d) = c.to_digit(10) { n += d; } }'],
  },
  {
    note: 'rust/strings',
    remark: 'return-the-fixed-text-as-a-str',
    triggers: ['fn noun(n: u32) -> String { match n { 1 => "bottle".to_string(), _ => "bottles".to_string() } }'],
    ignores: ['fn noun(n: u32) -> &\'static str { match n { 1 => "bottle", _ => "bottles" } }'],
  },
  {
    note: 'rust/strings',
    remark: 'add-to-the-end-with-push-str',
    triggers: ['fn f() { s.insert_str(s.len(), value) }'],
    ignores: ['fn f() { text.push_str(line) }'],
  },
  {
    note: 'rust/strings',
    remark: 'compile-the-pattern-once',
    triggers: ['fn f() { let digit = Regex::new(r"\\d").unwrap(); }'],
    ignores: ['static DIGIT: LazyLock<Regex> = LazyLock::new(|| Regex::new(r"\\d").unwrap());'],
  },
];
