export default [
  {
    note: 'typescript/triangle',
    remark: 'count-the-different-sides',
    triggers: ['const two = a === b || b === c || a === c;'],
    ignores: ['const flat = a === 0 || b === 0 || c === 0;', 'const two = new Set(sides).size <= 2;'],
  },
];
