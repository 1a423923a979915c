export default [
  {
    note: 'rust/proverb',
    remark: 'take-neighbours-with-windows',
    triggers: [
      'fn f() { for i in 0..list.len() - 1 { lines.push(line(list[i], list[i + 1])); } }',
      'fn f() { for i in 1..list.len() { lines.push(line(list[i - 1], list[i])); } }',
    ],
    ignores: ['fn f() { for pair in list.windows(2) { lines.push(line(pair[0], pair[1])); } }'],
  },
  {
    note: 'rust/proverb',
    remark: 'write-into-the-string-you-have',
    triggers: ['fn f() { proverb.push_str(&format!("For want of a {a} the {b} was lost.\\n")); }'],
    ignores: ['fn f() { lines.push(format!("For want of a {a} the {b} was lost.")); }'],
  },
  {
    note: 'rust/proverb',
    remark: 'check-and-fetch-the-first-word-together',
    triggers: ['fn f() { if list.is_empty() { return s; } show(list[0]); }'],
    ignores: ['fn f() { list.first() }'],
  },
  {
    note: 'rust/proverb',
    remark: 'let-join-place-the-newlines',
    triggers: ['fn f() { s += "the {} was lost.\\n"; }'],
    ignores: ['fn f() { lines.join("\\n") }'],
  },
];
