export default [
  {
    note: 'python/plane-tickets',
    remark: 'pair-passengers-and-seats-with-zip',
    triggers: ['def assign_seats(ps):\n    return {p: next(seats) for p in ps}'],
    ignores: ['def assign_seats(ps):\n    return dict(zip(ps, seats))'],
  },
  {
    note: 'python/plane-tickets',
    remark: 'pad-the-code-with-ljust',
    triggers: ["z = (12 - n) * '0'"],
    ignores: ['z = code.ljust(12, "0")'],
  },
];
