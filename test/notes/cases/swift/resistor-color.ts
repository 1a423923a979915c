export default [
  {
    note: 'swift/resistor-color',
    remark: 'the-colours-listed-once',
    triggers: ['let code = colors.firstIndex(of: color)'],
    ignores: ['let names = ["violet"]\nlet codes = ["violet": 7]'],
  },
  {
    note: 'swift/resistor-color',
    remark: 'list-the-colours-once',
    triggers: ['let names = ["violet"]\nlet codes = ["violet": 7]'],
    ignores: ['let code = colors.firstIndex(of: color)'],
  },
];
