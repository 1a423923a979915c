export default [
  {
    note: 'python/roman-numerals',
    remark: 'one-table-of-numerals',
    triggers: ['NUMERALS = [(1000, "M"), (900, "CM")]'],
    ignores: ['def roman(n):\n    return ("I" * n).replace("IIIII", "V").replace("IIII", "IV")'],
  },
  {
    note: 'python/roman-numerals',
    remark: 'put-the-subtractive-pairs-in-the-table',
    triggers: [
      'if digit == 4:\n    numeral = one + five',
      'def roman(n):\n    return ("I" * n).replace("IIIII", "V").replace("IIII", "IV")',
    ],
    ignores: ['NUMERALS = [(1000, "M"), (900, "CM")]'],
  },
];
