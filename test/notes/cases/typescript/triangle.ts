export default [
  {
    note: 'typescript/triangle',
    remark: 'Count the different sides',
    triggers: ['const two = a === b || b === c || a === c;'],
    ignores: ['const two = new Set(sides).size <= 2;'],
  },
];
