export default [
  {
    note: 'rust/roman-numerals',
    remark: 'drop-the-underscore-from-a-used-name',
    triggers: [
      'impl Display for Roman { fn fmt(&self, _f: &mut Formatter<\'_>) -> Result { write!(_f, "{}", self.0) } }',
      'fn f() { _f.write_str(text) }',
    ],
    ignores: ['impl Display for Roman { fn fmt(&self, f: &mut Formatter<\'_>) -> Result { write!(f, "{}", self.0) } }'],
  },
  {
    note: 'rust/roman-numerals',
    remark: 'an-array-keeps-the-order',
    triggers: ['fn f() { let m = HashMap::new(); }'],
    ignores: ['const N: [(u32, &str); 1] = [(1, "I")];'],
  },
  {
    note: 'rust/roman-numerals',
    remark: 'treat-iv-as-a-numeral-of-its-own',
    triggers: [
      'fn f() { match d { 9 => a(), _ => b() } }',
      'fn f() { "I".repeat(n).replace("IIIII", "V").replace("IIII", "IV") }',
      'fn f() { table == 9 }',
    ],
    ignores: [
      'const N: [(u32, &str); 1] = [(900, "CM")];',
      'const NUMERALS: [(u32, &str); 2] = [(1000, "M"), (900, "CM")];',
    ],
  },
  {
    note: 'rust/roman-numerals',
    remark: 'one-table-of-numerals',
    triggers: ['const NUMERALS: [(u32, &str); 2] = [(1000, "M"), (900, "CM")];'],
    ignores: ['fn f() { "I".repeat(n).replace("IIIII", "V").replace("IIII", "IV") }'],
  },
];
