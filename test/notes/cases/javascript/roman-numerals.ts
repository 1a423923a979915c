export default [
  {
    note: 'javascript/roman-numerals',
    remark: 'the-subtractive-pairs-as-data',
    triggers: ["const NUMERALS = [[1000, 'M'], [900, 'CM']];"],
    ignores: ["if (n >= 900) out += 'CM';"],
  },
  {
    note: 'javascript/roman-numerals',
    remark: 'put-the-subtractive-pairs-in-the-table',
    triggers: ["if (n >= 900) out += 'CM';"],
    ignores: ["const NUMERALS = [[1000, 'M'], [900, 'CM']];"],
  },
];
