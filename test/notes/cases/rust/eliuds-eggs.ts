export default [
  {
    note: 'rust/eliuds-eggs',
    remark: 'count-the-bits-yourself',
    triggers: ['fn f() { display_value.count_ones() as usize }'],
    ignores: ['fn f() { (0..u32::BITS).filter(|bit| (display_value >> bit) & 1 == 1).count() }'],
  },
  {
    note: 'rust/eliuds-eggs',
    remark: 'the-number-is-already-binary',
    triggers: ['fn f() { format!("{n:b}") }'],
    ignores: ['fn f() { n & 1 }'],
  },
  {
    note: 'rust/eliuds-eggs',
    remark: 'bit-by-bit',
    triggers: ['fn f() { n & m }'],
    ignores: ['fn f() { n.count_ones() }'],
  },
];
