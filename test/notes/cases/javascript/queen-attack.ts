export default [
  {
    note: 'javascript/queen-attack',
    remark: 'diagonals-by-distance',
    triggers: ['const diagonal = Math.abs(a - c) === Math.abs(b - d);'],
    ignores: ['const row = a === c;'],
  },
  {
    note: 'javascript/queen-attack',
    remark: 'compare-the-two-distances',
    triggers: ['class Q { get canAttack() { for (let i = 0; i < 8; i++) step(i); } }'],
    ignores: ['class Q { get canAttack() { return Math.abs(a) === Math.abs(b); } }'],
  },
];
