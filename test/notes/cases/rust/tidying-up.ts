export default [
  {
    note: 'rust/tidying-up',
    remark: 'remove-the-debugging-output',
    triggers: ['fn f() { let t = dbg!(n * 3); }'],
    ignores: ['fn main() { println!("{n}"); }', '#[test]\nfn works() { println!("{n}"); }'],
    fixes: [['fn f() -> u8 {\n    println!("{n}");\n    n\n}', 'fn f() -> u8 {\n    n\n}']],
  },
  {
    note: 'rust/tidying-up',
    remark: 'names-that-are-in-use-need-no-underscore',
    triggers: [
      'fn f(_list: &[u8]) -> usize { _list.len() }',
      'fn f(_x: &str) -> usize {\n    let n = _x.len();\n    n\n}',
    ],
    ignores: ['fn f(_list: &[u8]) -> usize { 0 }', 'fn f(_x: &str) -> usize { todo!("measure {}", _x) }'],
  },
  {
    note: 'rust/tidying-up',
    remark: 'clear-out-the-old-attempts',
    triggers: ['// let total = a + b;\nfn f() {}'],
    ignores: ['// let the caller decide\nfn f() {}'],
  },
  {
    note: 'rust/tidying-up',
    remark: 'remove-the-stubs-comments',
    triggers: ['// The code below is a stub.\nfn f() {}'],
    ignores: ['// Sides are sorted.\nfn f() {}'],
  },
  {
    note: 'rust/tidying-up',
    remark: 'switch-the-warnings-back-on',
    ignores: ['fn f() {}'],
    fixes: [['#![allow(unused)]\nfn f() {}', 'fn f() {}']],
  },
  {
    note: 'rust/tidying-up',
    remark: 'a-library-needs-no-main',
    triggers: ['pub fn run() {}\nfn main() { run(); }'],
    ignores: ['fn main() { leap::run(); }'],
  },
  {
    note: 'rust/tidying-up',
    remark: 'delete-the-versions-that-are-not-used',
    triggers: ['fn _naive_total() -> u64 { 0 }'],
    ignores: ['fn total() -> u64 { 0 }'],
  },
];
