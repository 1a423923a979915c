export default [
  {
    note: 'rust/proverb',
    remark: 'take-neighbours-with-windows',
    triggers: [
      'fn f() { for i in 0..list.len() - 1 { lines.push(line(list[i], list[i + 1])); } }',
      'fn f() { for i in 1..list.len() { lines.push(line(list[i - 1], list[i])); } }',
      'fn f() { for word in list { lines.push(line(previous, word)); previous = word; } }',
      'fn f() { for index in 0..(l.len() - 1) { value } }',
    ],
    ignores: [
      'fn f() { for pair in list.windows(2) { lines.push(line(pair[0], pair[1])); } }',
      'fn f() { list.windows(2) }',
    ],
  },
  {
    note: 'rust/proverb',
    remark: 'write-into-the-string-you-have',
    triggers: [
      'fn f() { proverb.push_str(&format!("For want of a {a} the {b} was lost.\\n")); }',
      'fn f() { text += &format!(value) }',
    ],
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
  {
    note: 'rust/proverb',
    remark: 'neighbours-in-pairs',
    triggers: ['fn f() { list.windows(2) }'],
    ignores: ['fn f() { for word in list { lines.push(line(previous, word)); previous = word; } }'],
  },
];
