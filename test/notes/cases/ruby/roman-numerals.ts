export default [
  {
    note: 'ruby/roman-numerals',
    remark: 'one-table-of-numerals',
    triggers: ["NUMERALS = { 1000 => 'M', 900 => 'CM' }"],
    ignores: ["('I' * number).gsub('IIIII', 'V').gsub('IIII', 'IV')"],
  },
  {
    note: 'ruby/roman-numerals',
    remark: 'put-the-numerals-in-a-table',
    triggers: [
      "('I' * number).gsub('IIIII', 'V').gsub('IIII', 'IV')",
      "def roman(n)\n  if n == 1 then 'I'\n  elsif n == 2 then 'II'\n  elsif n == 3 then 'III'\n  elsif n == 4 then 'IV'\n  elsif n == 5 then 'V'\n  elsif n == 6 then 'VI'\n  end\nend",
    ],
    ignores: ["NUMERALS = { 1000 => 'M', 900 => 'CM' }"],
  },
];
