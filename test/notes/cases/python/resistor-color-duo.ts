export default [
  {
    note: 'python/resistor-color-duo',
    remark: 'combine-the-digits-with-arithmetic',
    triggers: ['def value(c):\n    return int(str(code(c[0])) + str(code(c[1])))'],
    ignores: ['def value(c):\n    return 10 * code(c[0]) + code(c[1])'],
  },
  {
    note: 'python/resistor-color-duo',
    remark: 'take-the-first-two-bands-directly',
    triggers: ['for i, color in enumerate(colors):\n    if i == 2:\n        break'],
    ignores: ['first, second = colors[:2]'],
  },
  {
    note: 'python/resistor-color-duo',
    remark: 'tens-and-ones',
    triggers: ['n = 10 * first + second', 'value * 10 + value'],
    ignores: ['n = int(first + second)'],
  },
];
