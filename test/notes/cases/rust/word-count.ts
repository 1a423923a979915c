export default [
  {
    note: 'rust/word-count',
    remark: 'count-with-the-entry-api',
    triggers: [
      'fn f() { if counts.contains_key(&word) { bump(&mut counts, &word); } else { counts.insert(word, 1); } }',
      'fn f() { map.get_mut(word) }',
    ],
    ignores: ['fn f() { *counts.entry(word).or_insert(0) += 1; }'],
  },
  {
    note: 'rust/word-count',
    remark: 'say-what-a-word-is-made-of',
    triggers: [
      "fn f() { s.split(|c| c == ',' || c == ' ') }",
      'fn f() { text.replace(",", value) }',
      "fn f() { text.replace(',', value) }",
    ],
    ignores: ['fn f() { s.split(|c: char| !c.is_alphanumeric()) }'],
  },
];
