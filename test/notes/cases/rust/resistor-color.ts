export default [
  {
    note: 'rust/resistor-color',
    remark: 'let-debug-supply-the-names',
    triggers: ['fn f() { match c { A => "Black", B => "Brown" } }'],
    ignores: ['fn f() { format!("{color:?}") }'],
  },
  {
    note: 'rust/resistor-color',
    remark: 'put-the-values-on-the-enum',
    triggers: ['fn f() { match c { Color::Black => 0, Color::Brown => 1 } }'],
    ignores: ['fn f() { color as u32 }'],
  },
  {
    note: 'rust/resistor-color',
    remark: 'declare-the-colours-in-order',
    triggers: ['fn f() { colors.sort(); }', 'fn f() { value.sort_by_key(value) }', 'fn f() { value.sort_by(value) }'],
    ignores: ['fn f() { all::<ResistorColor>().collect() }'],
  },
  {
    note: 'rust/resistor-color',
    remark: 'let-the-conversion-do-the-range-check',
    triggers: ['fn f() { if value > 9 { stop(); } }', 'fn f() { value >= 10 }'],
    ignores: ['fn f() { ResistorColor::try_from(value) }'],
  },
  {
    note: 'rust/resistor-color',
    remark: 'listing-the-variants-with-a-crate',
    triggers: ['fn f() { all::<ResistorColor>().collect() }'],
    ignores: ['fn f() { vec![Black] }'],
  },
];
