export default [
  {
    note: 'ruby/resistor-color',
    remark: 'List the colours once',
    triggers: ['CODES = { violet: 7 }\nCOLORS = %w[violet]'],
    ignores: ['COLORS = %w[violet]'],
  },
];
