export default [
  {
    note: 'python/resistor-color',
    remark: 'list-the-colours-once',
    triggers: ['CODES = {"violet": 7}\nNAMES = ["violet"]'],
    ignores: ['NAMES = ["violet"]'],
  },
  {
    note: 'python/resistor-color',
    remark: 'hand-out-a-copy-of-the-list',
    triggers: ['COLORS = ["black"]\ndef colors():\n    return COLORS'],
    ignores: ['COLORS = ["black"]\ndef colors():\n    return list(COLORS)'],
  },
  {
    note: 'python/resistor-color',
    remark: 'the-position-is-the-code',
    triggers: ['code = COLORS.index(color)'],
    ignores: ['code = CODES[color]'],
  },
];
