export default [
  {
    note: 'ruby/predicates',
    remark: 'ask-with-nil',
    ignores: ['missing = pass.nil?'],
    fixes: [
      ['missing = pass == nil', 'missing = pass.nil?'],
      ['item != nil', '!item.nil?'],
    ],
    quotes: [['class Pass\n  def valid?\n    @id != nil\n  end\nend', '    @id != nil']],
  },
  {
    note: 'ruby/predicates',
    remark: 'ask-with-empty',
    triggers: ['x.length.zero?', 'x.size.zero?'],
    ignores: ['done = queue.length == 1'],
    fixes: [
      ['done = queue.length == 0', 'done = queue.empty?'],
      ['item.size == 0', 'item.empty?'],
      ["item == ''", 'item.empty?'],
      ['item.length > 0', '!item.empty?'],
      ['item.size > 0', '!item.empty?'],
    ],
  },
  {
    note: 'ruby/predicates',
    remark: 'check-a-range-with-between',
    triggers: ['x < a || x > b'],
    ignores: ['teen = age.between?(13, 19)'],
    fixes: [['teen = age >= 13 && age <= 19', 'teen = age.between?(13, 19)']],
  },
  {
    note: 'ruby/predicates',
    remark: 'use-include-for-several-alternatives',
    ignores: ['face = a == 1 || b == 2 || c == 3'],
    fixes: [["face = c == 'J' || c == 'Q' || c == 'K'", "face = ['J', 'Q', 'K'].include?(c)"]],
  },
  {
    note: 'ruby/predicates',
    remark: 'say-even-or-odd',
    ignores: ['third = n % 3 == 0'],
    fixes: [
      ['half = n % 2 == 0', 'half = n.even?'],
      ['number % 2 == 1', 'number.odd?'],
      ['number % 2 != 0', 'number.odd?'],
    ],
  },
];
