export default [
  {
    note: 'rust/ownership',
    remark: 'take-a-slice-as-the-parameter',
    triggers: [
      'pub fn f(a: u8, xs: &Vec<u8>) {}',
      'fn total(values: &Vec<u32>) -> u32 { values.iter().sum() }',
      'fn has(word: &String, c: char) -> bool { word.contains(c) }',
    ],
    ignores: [
      'fn total(values: &[u32]) -> u32 { values.iter().sum() }',
      'fn grow(values: &mut Vec<u32>) -> usize { values.push(1); values.len() }',
      'impl From<&String> for Name { fn from(text: &String) -> Self { Self(text.clone()) } }',
      'fn f(xs: &mut Vec<u8>) {}',
    ],
  },
  {
    note: 'rust/ownership',
    remark: 'borrow-instead-of-cloning',
    ignores: ['fn f() { let mut sorted = words.clone(); }'],
    fixes: [
      ['fn f() { let n = words.clone().iter().count(); }', 'fn f() { let n = words.iter().count(); }'],
      ['fn f() { value.clone().len() }', 'fn f() { value.len() }'],
      ['fn f() { value.clone().chars() }', 'fn f() { value.chars() }'],
      ['fn f() { &value.clone() }', 'fn f() { &value }'],
    ],
  },
  {
    note: 'rust/ownership',
    remark: 'small-values-are-copied',
    triggers: ['fn f(n: &u32) {}'],
    ignores: ['fn f(n: &mut u32) {}'],
  },
  {
    note: 'rust/ownership',
    remark: 'a-parameter-can-be-mut',
    triggers: ['fn f(n: u64) { let mut left = n; left -= 1; }'],
    ignores: ['fn f(n: u64) -> bool { let mut left = n; left -= 1; left == n }'],
  },
  {
    note: 'rust/ownership',
    remark: 'avoid-unsafe-here',
    triggers: ['fn f() { unsafe { COUNT += 1; } }'],
    ignores: ['fn f() { count += 1; }'],
  },
  {
    note: 'rust/ownership',
    remark: 'numbers-need-no-clone',
    triggers: ['fn f(n: u64) -> u64 { let mut rest = n.clone(); rest }'],
    ignores: ['fn f(name: String) -> String { name.clone() }'],
  },
  {
    note: 'rust/ownership',
    remark: 'derive-copy-for-a-small-enum',
    triggers: ['fn f() { score & (allergen.clone() as u32) }'],
    ignores: ['fn f() { score & (*allergen as u32) }'],
  },
];
