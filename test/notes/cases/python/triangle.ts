export default [
  {
    note: 'python/triangle',
    remark: 'check-for-a-triangle-in-one-place',
    triggers: ['def isosceles(s):\n    return s[0] + s[1] >= s[2]\ndef scalene(s):\n    return s[0] + s[1] >= s[2]'],
    ignores: ['def isosceles(s):\n    return valid(s)\ndef scalene(s):\n    return valid(s)'],
  },
  {
    note: 'python/triangle',
    remark: 'count-the-different-lengths-with-a-set',
    triggers: ['two = a == b or b == c or a == c'],
    ignores: ['two = len(set(sides)) <= 2'],
  },
  {
    note: 'python/triangle',
    remark: 'sort-the-sides-to-need-one-inequality',
    triggers: ['ok = a + b >= c and b + c >= a and a + c >= b'],
    ignores: ['ok = a + b >= c'],
  },
  {
    note: 'python/triangle',
    remark: 'unpack-the-sides',
    triggers: ['def valid(sides):\n    return sides[0] + sides[1] > sides[2] and sides[1] + sides[2] > sides[0]'],
    ignores: ['def valid(sides):\n    a, b, c = sides'],
  },
  {
    note: 'python/triangle',
    remark: 'a-set-of-lengths',
    triggers: ['kinds = len(set(sides))'],
    ignores: ['kinds = len(sides)'],
  },
];
