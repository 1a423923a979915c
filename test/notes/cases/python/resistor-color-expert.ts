export default [
  {
    note: 'python/resistor-color-expert',
    remark: 'unpack-any-number-of-bands',
    triggers: ['four = len(colors) == 4'],
    ignores: ['one = len(colors) == 1'],
  },
  {
    note: 'python/resistor-color-expert',
    remark: 'loop-over-the-prefixes',
    triggers: ['if n >= 10**6:\n    unit = "mega"\nelif n >= 10**3:\n    unit = "kilo"'],
    ignores: ['PREFIXES = ("", "kilo", "mega")'],
  },
];
