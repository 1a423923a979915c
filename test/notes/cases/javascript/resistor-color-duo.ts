export default [
  {
    note: 'javascript/resistor-color-duo',
    remark: 'destructure-the-two-bands',
    triggers: ['const ones = COLORS.indexOf(colors[1]);', 'const ones = CODES[colors[1]];'],
    ignores: ['const value = ([tens, ones]) => COLORS.indexOf(ones);'],
  },
  {
    note: 'javascript/resistor-color-duo',
    remark: 'stay-with-numbers',
    triggers: [
      'const value = Number(`${first}${second}`);',
      'const value = parseInt(`${first}${second}`);',
      "const value = parseInt(codes.join(''), 10);",
      'const value = +`${first}${second}`;',
    ],
    ignores: ['const value = Number(first) * 10 + Number(second);'],
  },
  {
    note: 'javascript/resistor-color-duo',
    remark: 'move-the-colours-out-of-the-function',
    triggers: ["function f() { const colors = ['black', 'white']; }"],
    ignores: ["const colors = ['black', 'white'];"],
  },
  {
    note: 'javascript/resistor-color-duo',
    remark: 'bands-with-names',
    triggers: ['const f = ([tens, ones]) => tens;'],
    ignores: ['const f = (bands) => bands[0];'],
  },
  {
    note: 'javascript/resistor-color-duo',
    remark: 'tens-and-ones',
    triggers: ['const value = first * 10 + second;'],
    ignores: ['const value = Number(`${first}${second}`);'],
  },
];
