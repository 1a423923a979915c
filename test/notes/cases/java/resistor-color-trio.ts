export default [
  {
    note: 'java/resistor-color-trio',
    remark: 'loop-over-the-prefixes',
    triggers: ['void f() { if (n >= G) { unit = "giga"; } else if (n >= K) { unit = "kilo"; } }'],
    ignores: ['String[] prefixes = {"", "kilo", "mega", "giga"};'],
  },
];
