export default [
  {
    note: 'ruby/triangle',
    remark: 'count-the-different-lengths-with-uniq',
    triggers: ['def isosceles?\n  a == b || b == c\nend'],
    ignores: ['def isosceles?\n  sides.uniq.size <= 2\nend'],
  },
  {
    note: 'ruby/triangle',
    remark: 'sort-the-sides-to-need-one-inequality',
    triggers: ['def valid?\n  a + b >= c && b + c >= a && a + c >= b\nend'],
    ignores: ['def valid?\n  a + b >= c\nend'],
  },
  {
    note: 'ruby/triangle',
    remark: 'different-lengths',
    triggers: ['kinds = sides.uniq.size'],
    ignores: ['kinds = sides.size'],
  },
];
