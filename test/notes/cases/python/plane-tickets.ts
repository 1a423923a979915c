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
    triggers: ["z = (12 - n) * '0'", '"0" * value'],
    ignores: ['z = code.ljust(12, "0")'],
  },
  {
    note: 'python/plane-tickets',
    remark: 'reuse-generate-seat-letters',
    triggers: ['def generate_seats(number):\n    for letter in "ABCD":\n        yield letter'],
    ignores: ['def generate_seats(number):\n    yield from generate_seat_letters(number)'],
  },
];
