export default [
  {
    note: 'go/roman-numerals',
    remark: 'a-slice-keeps-the-order',
    triggers: ['var m = map[int]string{1000: "M", 900: "CM"}'],
    ignores: ['var m = []numeral{{1000, "M"}, {900, "CM"}}'],
  },
  {
    note: 'go/roman-numerals',
    remark: 'the-pairs-as-numerals',
    triggers: ['var numerals = []numeral{{1000, "M"}, {900, "CM"}}'],
    ignores: ['func f() {\nif n >= 900 { roman += "CM" }\n}'],
  },
  {
    note: 'go/roman-numerals',
    remark: 'one-table-for-all-the-digits',
    triggers: [
      'func f() {\nif n >= 900 { roman += "CM" }\n}',
      'var ones, tens = []string{"I", "II", "III"}, []string{"X", "XX", "XXX"}',
    ],
    ignores: ['var numerals = []numeral{{1000, "M"}, {900, "CM"}}'],
  },
];
