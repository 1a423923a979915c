export default [
  {
    note: 'javascript/coordinate-transformation',
    remark: 'spread-the-result-into-the-next-call',
    ignores: ['const out = g(pair[1], pair[0]);'],
    fixes: [['const out = g(pair[0], pair[1]);', 'const out = g(...pair);']],
  },
  {
    note: 'javascript/coordinate-transformation',
    remark: 'keep-the-memory-inside-the-closure',
    triggers: ['let lastX;'],
    ignores: ['function memoizeTransform(f) { let lastX; }'],
  },
  {
    note: 'javascript/coordinate-transformation',
    remark: 'composing-in-one-line',
    triggers: ['const h = (x, y) => g(...f(x, y));'],
    ignores: ['const h = (x, y) => g(f(x, y));'],
  },
];
