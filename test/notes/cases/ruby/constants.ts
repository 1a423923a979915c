export default [
  {
    note: 'ruby/constants',
    remark: 'move-the-fixed-table-into-a-constant',
    triggers: ['def code(color)\n  colors = %w[black brown red orange]\n  colors.index(color)\nend'],
    ignores: ['COLORS = %w[black brown red orange]'],
  },
  {
    note: 'ruby/constants',
    remark: 'freeze-the-constant',
    ignores: [
      'SEEN = []',
      'SEEN = {}',
      'SEEN = [1]\ndef add(n)\n  SEEN << n\nend',
      'CACHE = { 1 => 1 }\nCACHE[n] ||= 2',
      'NAMES = %w[a b]\nNAMES.shuffle!',
      'COLORS = %w[black brown].freeze',
    ],
    fixes: [['COLORS = %w[black brown]', 'COLORS = %w[black brown].freeze']],
  },
  {
    note: 'ruby/constants',
    remark: 'name-the-repeated-number',
    triggers: ['a = n * 60\nb = m / 60\nc = k % 60'],
    ignores: [
      'class Given\n  A = n * 60\n  B = m / 60\n  C = k % 60\nend\n# Write your code below\nclass Mine\nend',
      'a = n * MINUTES',
    ],
  },
  {
    note: 'ruby/constants',
    remark: 'group-the-digits-of-a-long-number',
    triggers: ['seconds = 31557600'],
    ignores: ['seconds = 31_557_600'],
  },
  {
    note: 'ruby/constants',
    remark: 'the-keys-are-positions',
    triggers: ["DAYS = { 1 => 'first', 2 => 'second', 3 => 'third', 4 => 'fourth', 5 => 'fifth' }"],
    ignores: ["NUMERALS = { 1 => 'I', 5 => 'V', 10 => 'X' }"],
  },
  {
    note: 'ruby/constants',
    remark: 'numbers-and-symbols-are-frozen-already',
    triggers: ['MINUTES = 2.freeze'],
    ignores: ['NAMES = %w[a b].freeze'],
  },
];
