export default [
  {
    note: 'rust/collections',
    remark: 'ask-is-empty',
    ignores: ['fn f() { self.len() == 0 }'],
    fixes: [
      ['fn f() { if items.len() == 0 { stop(); } }', 'fn f() { if items.is_empty() { stop(); } }'],
      ['fn f() { value.len() > 0 }', 'fn f() { !value.is_empty() }'],
      ['fn f() { value.len() != 0 }', 'fn f() { !value.is_empty() }'],
      ['fn f() { value == "" }', 'fn f() { value.is_empty() }'],
    ],
  },
  {
    note: 'rust/collections',
    remark: 'count-with-the-entry-api',
    triggers: [
      'fn f() { if m.contains_key(&k) { bump(); } else { m.insert(k, 1); } }',
      'fn f() { if let Some(n) = counts.get_mut(&word) { *n += 1; } else { counts.insert(word, 1); } }',
      'fn f() { if !table.contains_key(key) { table.insert(value); } }',
    ],
    ignores: ['fn f() { if m.contains_key(&k) { a(); } else { b(); } }'],
  },
  {
    note: 'rust/collections',
    remark: 'or-insert-covers-both-cases',
    triggers: ['fn f() { m.entry(k).and_modify(|n| *n += 1).or_insert(1); }'],
    ignores: ['fn f() { *m.entry(k).or_insert(0) += 1; }'],
  },
  {
    note: 'rust/collections',
    remark: 'ask-for-the-last-item',
    triggers: ['fn f() { let top = items[items.len() - 1]; }', 'fn f() { value.get(value.len() - 1) }'],
    ignores: ['fn f() { let top = items.last(); }'],
  },
  {
    note: 'rust/collections',
    remark: 'a-set-knows-what-it-holds',
    triggers: ['fn f() { if !seen.contains(&n) { seen.push(n); } }'],
    ignores: ['fn f() { seen.insert(n); }'],
  },
  {
    note: 'rust/collections',
    remark: 'removing-from-the-front-moves-everything',
    triggers: ['fn f() { for d in ds { out.insert(0, d); } }', 'fn f() { for c in text { value.remove(0) } }'],
    ignores: ['fn f() { for d in ds { out.push(d); } }'],
  },
  {
    note: 'rust/collections',
    remark: 'a-fixed-table-can-be-a-match-or-a-const',
    triggers: ["fn f() { m.insert('a', 1); m.insert('b', 2); m.insert('c', 3); }"],
    ignores: ['fn f() { m.insert(a, 1); }'],
  },
  {
    note: 'rust/collections',
    remark: 'write-the-items-in-vec',
    triggers: ['fn f() { let mut v = Vec::new(); v.push(1); v.push(2); }'],
    ignores: ['fn f() { let v = vec![1, 2]; }'],
  },
  {
    note: 'rust/collections',
    remark: 'sort-without-a-comparison',
    ignores: ['fn f() { v.sort_by(|a, b| b.cmp(a)); }'],
    fixes: [
      ['fn f() { v.sort_by(|a, b| a.cmp(b)); }', 'fn f() { v.sort(); }'],
      ['fn f() { value.sort_by(|first, second| first.cmp(&second)) }', 'fn f() { value.sort() }'],
    ],
  },
  {
    note: 'rust/collections',
    remark: 'the-standard-library-has-lazy-statics',
    triggers: ["lazy_static! { static ref VOWELS: Vec<char> = vec!['a', 'e']; }"],
    ignores: ["const VOWELS: [char; 2] = ['a', 'e'];"],
  },
  {
    note: 'rust/collections',
    remark: 'a-fixed-list-can-be-a-const-array',
    triggers: ['fn f() { let all = vec![Color::A, Color::B, Color::C, Color::D, Color::E]; }'],
    ignores: ['fn f() { let pair = vec![first, second]; }'],
  },
];
