export default [
  {
    note: 'swift/triangle',
    remark: 'sorted-or-distinct-sides',
    triggers: ['let kinds = Set(sides).count'],
    ignores: ['let isosceles = a == b || b == c || a == c'],
  },
  {
    note: 'swift/triangle',
    remark: 'count-the-distinct-sides',
    triggers: ['let isosceles = a == b || b == c || a == c'],
    ignores: ['let kinds = Set(sides).count'],
  },
];
