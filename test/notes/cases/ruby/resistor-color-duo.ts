export default [
  {
    note: 'ruby/resistor-color-duo',
    remark: 'let-the-position-be-the-code',
    triggers: ["CODES = { 'black' => 0, 'brown' => 1 }", "COLORS = Hash['black' => 0, 'brown' => 1]"],
    ignores: ['COLORS = %w[black brown]'],
  },
  {
    note: 'ruby/resistor-color-duo',
    remark: 'combine-the-digits-with-arithmetic',
    triggers: ['value = codes.join.to_i'],
    ignores: ['value = 10 * first + second'],
  },
  {
    note: 'ruby/resistor-color-duo',
    remark: 'take-the-first-two-bands',
    triggers: ['colors.each_with_index { |color, i| add(color) if i < 2 }'],
    ignores: ['first, second = colors'],
  },
];
