export default [
  {
    note: 'rust/sublist',
    remark: 'slide-along-with-windows',
    triggers: [
      'fn f() { for i in 0..=whole.len() - part.len() { if &whole[i..i + part.len()] == part { return true; } } }',
    ],
    ignores: ['fn f() { whole.windows(part.len()).any(|run| run == part) }'],
  },
  {
    note: 'rust/sublist',
    remark: 'compare-numbers-not-their-text',
    triggers: ['fn f() { let text = first.iter().map(i32::to_string).collect::<Vec<_>>().join(","); }'],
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
    triggers: ['fn f() { a.iter().zip(b).all(|(x, y)| x == y) }'],
    ignores: ['fn f() { a == b }'],
  },
  {
    note: 'rust/sublist',
    remark: 'make-it-work-for-any-type',
    triggers: ['pub fn sublist(a: &[i32], b: &[i32]) {}'],
    ignores: ['pub fn sublist<T: PartialEq>(a: &[T], b: &[T]) {}'],
  },
];
