export default [
  {
    note: 'ruby/moviegoer',
    remark: 'raise-in-a-guard-clause',
    triggers: ['def claim\n  member ? snack : raise(Denied)\nend'],
    ignores: ['def claim\n  raise Denied unless member\n  snack\nend'],
  },
  {
    note: 'ruby/moviegoer',
    remark: 'name-the-ages-and-prices',
    triggers: ['def price\n  age >= 60 ? 10 : 15\nend'],
    ignores: ['SENIOR_AGE = 60'],
  },
  {
    note: 'ruby/moviegoer',
    remark: 'a-ternary-for-the-price',
    triggers: ['def ticket_price\n  senior? ? 10 : 15\nend'],
    ignores: ['def ticket_price\n  15\nend'],
  },
];
