export default [
  {
    note: 'rust/series',
    remark: 'decide-what-a-length-of-zero-means',
    triggers: ['fn f() { chars.windows(len).map(String::from_iter).collect() }'],
    ignores: ['fn f() { if len == 0 { return Vec::new(); } chars.windows(len).map(String::from_iter).collect() }'],
  },
  {
    note: 'rust/series',
    remark: 'skip-starts-from-the-front-each-time',
    triggers: ['fn f() { (0..count).map(|i| digits.chars().skip(i).take(len).collect()).collect() }'],
    ignores: ['fn f() { (0..count).map(|i| digits[i..i + len].to_string()).collect() }'],
  },
  {
    note: 'rust/series',
    remark: 'count-by-where-each-piece-ends',
    triggers: ['fn f() { for i in 0..=digits.len() - len { run(i); } }'],
    ignores: ['fn f() { for end in len..=digits.len() { run(end); } }'],
  },
  {
    note: 'rust/series',
    remark: 'windows-over-the-digits',
    triggers: ['fn f() { v.windows(n) }'],
    ignores: ['fn f() { for c in digits.chars() { piece.push(c); } }'],
  },
  {
    note: 'rust/series',
    remark: 'slide-along-with-windows',
    triggers: ['fn f() { for c in digits.chars() { piece.push(c); } }'],
    ignores: ['fn f() { v.windows(n) }'],
  },
];
