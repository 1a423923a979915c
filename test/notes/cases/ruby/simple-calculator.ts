export default [
  {
    note: 'ruby/simple-calculator',
    remark: 'format-the-result-once',
    triggers: ['def calc(a, b)\n  return "#{a} + #{b} = #{a + b}" if plus\n  "#{a} * #{b} = #{a * b}"\nend'],
    ignores: ['def calc(a, b)\n  "#{a} #{op} #{b} = #{result}"\nend'],
  },
  {
    note: 'ruby/simple-calculator',
    remark: 'rescue-the-division-by-zero',
    triggers: ['stop if second_operand == 0'],
    ignores: ['result = first_operand / second_operand'],
  },
  {
    note: 'ruby/simple-calculator',
    remark: 'do-not-evaluate-text-as-code',
    triggers: ['result = eval("#{a} #{op} #{b}")'],
    ignores: ['result = a.public_send(op, b)'],
  },
];
