export default [
  {
    note: 'typescript/resistor-color-trio',
    remark: 'move-the-colours-out-of-the-function',
    triggers: ["function f() { const colors = ['black', 'white']; }"],
    ignores: ["const colors = ['black', 'white'];"],
  },
  {
    note: 'typescript/resistor-color-trio',
    remark: 'bands-with-names',
    triggers: ['const f = ([tens, ones]) => tens;'],
    ignores: ['const f = (bands) => bands[0];'],
  },
  {
    note: 'typescript/resistor-color-trio',
    remark: 'destructure-the-three-bands',
    triggers: ['const zeros = colors[2]'],
    ignores: ['const [a, b, zeros] = colors'],
  },
  {
    note: 'typescript/resistor-color-trio',
    remark: 'stay-with-numbers',
    triggers: ['const base = Number(`${a}${b}`)'],
    ignores: ['const base = a * 10 + b'],
  },
  {
    note: 'typescript/resistor-color-trio',
    remark: 'keep-the-prefixes-in-a-table',
    triggers: ["if (n >= 1e6) return 'megaohms'; if (n >= 1e3) return 'kiloohms'"],
    ignores: ["const PREFIXES = ['', 'kilo', 'mega']"],
  },
];
