export default [
  {
    note: 'bash/difference-of-squares',
    remark: 'closed-formulas',
    triggers: ['echo $(( n * (n + 1) * (2 * n + 1) / 6 ))'],
    ignores: ['for ((i = 1; i <= n; i++)); do ((sum += i * i)); done'],
  },
  {
    note: 'bash/difference-of-squares',
    remark: 'look-for-the-formulas',
    triggers: ['for ((i = 1; i <= n; i++)); do ((sum += i * i)); done'],
    ignores: ['echo $(( n * (n + 1) * (2 * n + 1) / 6 ))'],
  },
];
