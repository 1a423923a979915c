export default [
  {
    note: 'javascript/resistor-color',
    remark: 'the-position-is-the-code',
    triggers: ["switch (color) { case 'black': code = 0; break; default: code = 1; }"],
    ignores: ['const code = COLORS.indexOf(color);'],
  },
  {
    note: 'javascript/resistor-color',
    remark: 'list-the-colours-once',
    triggers: ["const a = { black: 0, white: 9 }; const b = ['black', 'white'];"],
    ignores: ["const b = ['black', 'white'];"],
  },
  {
    note: 'javascript/resistor-color',
    remark: 'let-indexof-do-the-search',
    triggers: ['for (let i = 0; i < 10; i++) { if (COLORS[i] === c) return i; }'],
    ignores: ['const code = COLORS.indexOf(c);'],
  },
  {
    note: 'javascript/resistor-color',
    remark: 'the-position-as-the-code',
    triggers: ['const code = COLORS.indexOf(c);'],
    ignores: ['const code = CODES[c];'],
  },
  {
    note: 'javascript/resistor-color',
    remark: 'use-the-position-as-the-code',
    triggers: ['const colorCode = (color) => CODES[color];'],
    ignores: ['const colorCode = (color) => COLORS.indexOf(color);'],
  },
];
