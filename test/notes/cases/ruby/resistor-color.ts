export default [
  {
    note: 'ruby/resistor-color',
    remark: 'list-the-colours-once',
    triggers: ['CODES = { violet: 7 }\nCOLORS = %w[violet]'],
    ignores: ['COLORS = %w[violet]'],
  },
];
