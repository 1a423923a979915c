export default [
  {
    note: 'go/roman-numerals',
    remark: 'one-table-for-all-the-digits',
    triggers: ['var a, b = "III", "XXX"'],
    ignores: ['var a, b = "IV", "XL"'],
  },
  {
    note: 'go/roman-numerals',
    remark: 'a-slice-keeps-the-order',
    triggers: ['var m = map[int]string{1000: "M", 900: "CM"}'],
    ignores: ['var m = []numeral{{1000, "M"}, {900, "CM"}}'],
  },
  {
    note: 'go/roman-numerals',
    remark: 'the-pairs-as-numerals',
    triggers: ['var m = []numeral{{900, "CM"}}'],
    ignores: ['var m = []string{"M"}'],
  },
];
