export default [
  {
    note: 'javascript/triangle',
    remark: 'count-the-different-sides',
    triggers: ['const two = a === b || b === c || a === c;'],
    ignores: ['const flat = a === 0 || b === 0 || c === 0;', 'const two = new Set(sides).size <= 2;'],
  },
  {
    note: 'javascript/triangle',
    remark: 'counting-the-distinct-sides',
    triggers: ['const distinct = new Set(sides).size;'],
    ignores: ['const equal = a === b && b === c;'],
  },
  {
    note: 'javascript/triangle',
    remark: 'sort-the-sides-as-numbers',
    triggers: ['const [a, b, c] = sides.sort();'],
    ignores: ['const [a, b, c] = sides.sort((x, y) => x - y);'],
  },
];
