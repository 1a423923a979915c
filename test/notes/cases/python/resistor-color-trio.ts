export default [
  {
    note: 'python/resistor-color-trio',
    remark: 'loop-over-the-prefixes',
    triggers: ['if n >= 10**9:\n    unit = "giga"\nelif n >= 10**3:\n    unit = "kilo"'],
    ignores: ['PREFIXES = ("", "kilo", "mega", "giga")'],
  },
];
