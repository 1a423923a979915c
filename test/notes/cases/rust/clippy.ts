export default [
  {
    note: 'rust/clippy',
    remark: 'silence-a-lint-narrowly',
    triggers: ['#![allow(warnings)]', '#![allow(clippy::all)]'],
    ignores: ['#[allow(clippy::new_without_default)] impl School {}'],
  },
];
