export default [
  {
    note: 'rust/isogram',
    remark: 'insert-already-tells-you',
    triggers: [
      'fn f() { for c in letters { if seen.contains(&c) { return false; } seen.insert(c); } }',
      'fn f() { if seen.contains(&c) { return false; } else { seen.insert(c); } }',
    ],
    ignores: [
      'fn f() { for c in letters { if seen.contains(&c) { return false; } seen.push(c); } }',
      'fn f() { letters.all(|c| seen.insert(c)) }',
    ],
  },
  {
    note: 'rust/isogram',
    remark: 'a-set-says-what-you-mean',
    triggers: ['fn f() { let mut counts = HashMap::new(); }'],
    ignores: ['fn f() { let mut seen = HashSet::new(); }'],
  },
  {
    note: 'rust/isogram',
    remark: 'stop-at-the-first-repeat',
    triggers: [
      'fn f() { letters.len() == set.len() }',
      'fn f() { first.len() == second.count() }',
      'fn f() { first.count() == second.len() }',
    ],
    ignores: ['fn f() { letters.all(|c| seen.insert(c)) }'],
  },
  {
    note: 'rust/isogram',
    remark: 'keep-the-letters-whatever-else-there-is',
    triggers: ["fn f() { c != '-' && c != ' ' }", 'fn f() { "-" }'],
    ignores: ['fn f() { c.is_alphabetic() }'],
  },
  {
    note: 'rust/isogram',
    remark: 'a-set-of-letters',
    triggers: ['fn f() { letters.all(|c| seen.insert(c)) }'],
    ignores: ['fn f() { seen.insert(c); }'],
  },
];
