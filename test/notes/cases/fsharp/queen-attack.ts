export default [
  {
    note: 'fsharp/queen-attack',
    remark: 'diagonals-by-distance',
    triggers: ['let diagonal dx dy = abs dx = abs dy\n'],
    ignores: ['let diagonal dx dy = dx = dy || dx = -dy\n'],
  },
  {
    note: 'fsharp/queen-attack',
    remark: 'compare-the-distances',
    triggers: ['let diagonal dx dy = dx = dy || dx = -dy\n'],
    ignores: ['let diagonal dx dy = abs dx = abs dy\n'],
  },
];
