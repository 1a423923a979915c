export default [
  {
    note: 'rust/sublist',
    remark: 'slide-along-with-windows',
    triggers: [
      'fn f() { for i in 0..=whole.len() - part.len() { if &whole[i..i + part.len()] == part { return true; } } }',
      'fn f() { as_text(whole).contains(&as_text(part)) }',
      'fn f() { for index in 0..number { value } }',
      'fn f() { while index < number { value } }',
      'fn f() { (0..=number).any(value) }',
    ],
    ignores: ['fn f() { whole.windows(part.len()).any(|run| run == part) }', 'fn f() { l.windows(n) }'],
  },
  {
    note: 'rust/sublist',
    remark: 'compare-numbers-not-their-text',
    triggers: [
      'fn f() { let text = first.iter().map(i32::to_string).collect::<Vec<_>>().join(","); }',
      'fn f() { n.to_string() }',
      'fn f() { format!("{n},") }',
    ],
    ignores: ['fn f() { whole.windows(part.len()).any(|run| run == part) }'],
  },
  {
    note: 'rust/sublist',
    remark: 'superlist-is-sublist-the-other-way-round',
    triggers: ['fn f() { a.windows(n); b.windows(m); }'],
    ignores: ['fn f() { a.windows(n); }'],
  },
  {
    note: 'rust/sublist',
    remark: 'slices-compare-with',
    triggers: ['fn f() { a.iter().zip(b).all(|(x, y)| x == y) }', 'fn f() { first[index] != second[index] }'],
    ignores: ['fn f() { a == b }'],
  },
  {
    note: 'rust/sublist',
    remark: 'make-it-work-for-any-type',
    triggers: ['pub fn sublist(a: &[i32], b: &[i32]) {}'],
    ignores: [
      'pub fn sublist<T: PartialEq>(a: &[T], b: &[T]) {}',
      'fn text(list: &[i32]) -> String { format!("{list:?}") }\npub fn sublist(a: &[i32], b: &[i32]) -> Comparison { compare(text(a), text(b)) }',
    ],
  },
  {
    note: 'rust/sublist',
    remark: 'a-sliding-window',
    triggers: ['fn f() { l.windows(n) }'],
    ignores: ['fn f() { as_text(whole).contains(&as_text(part)) }'],
  },
  {
    note: 'rust/sublist',
    remark: 'prefixes-compared',
    triggers: ['fn f() { l.starts_with(p) }'],
    ignores: ['fn f() { as_text(whole).contains(&as_text(part)) }'],
  },
];
