export default [
  {
    note: 'rust/binary-search',
    remark: 'leave-the-upper-bound-out',
    triggers: ['fn f() { let mut high = array.len() - 1; }', 'fn f() { let mut high: usize = first.len() - 1; }'],
    ignores: ['fn f() { let mut high = array.len(); }'],
  },
  {
    note: 'rust/binary-search',
    remark: 'this-looks-at-every-element',
    triggers: [
      'fn f() { array.iter().position(|&item| item == key) }',
      'fn f() { if !array.contains(&key) { return None; } }',
    ],
    ignores: ['fn f() { match key.cmp(&array[middle]) { Ordering::Equal => Some(middle), _ => None } }'],
  },
  {
    note: 'rust/binary-search',
    remark: 'match-on-the-comparison',
    triggers: [
      'fn f() { if a[m] == key { x() } else if a[m] < key { y() } }',
      'fn f() { if array[middle] == key { return Some(middle); } }',
    ],
    ignores: ['fn f() { match key.cmp(&a[m]) { _ => x() } }', 'fn f() { let order = key.cmp(&array[middle]); }'],
  },
  {
    note: 'rust/binary-search',
    remark: 'leave-the-librarys-search-aside',
    triggers: ['fn f() { array.binary_search(&key).ok() }'],
    ignores: ['fn f() { find(array, key) }'],
  },
  {
    note: 'rust/binary-search',
    remark: 'three-outcomes-in-a-match',
    triggers: ['fn f() { match key.cmp(&a[m]) { _ => x() } }', 'fn f() { let order = key.cmp(&array[middle]); }'],
    ignores: ['fn f() { if key < a[m] { x() } }', 'fn f() { if array[middle] == key { return Some(middle); } }'],
  },
];
