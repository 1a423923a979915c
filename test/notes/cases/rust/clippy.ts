export default [
  {
    note: 'rust/clippy',
    remark: 'Silence a lint narrowly',
    triggers: ['#![allow(warnings)]', '#![allow(clippy::all)]'],
    ignores: ['#[allow(clippy::new_without_default)] impl School {}'],
  },
];
