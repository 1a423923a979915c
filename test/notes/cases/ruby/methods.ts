export default [
  {
    note: 'ruby/methods',
    remark: 'leave-out-the-last-return',
    ignores: ['def double(n)\n  return 0 if n.nil?\n  n * 2\nend'],
    fixes: [['def double(n)\n  return n * 2\nend', 'def double(n)\n  n * 2\nend']],
  },
  {
    note: 'ruby/methods',
    remark: 'return-the-value-without-naming-it',
    triggers: [
      'def double(n)\n  result = n * 2\nend',
      'def double(n)\n  result = n * 2\n  result\nend',
      'def double(n)\n  result = n * 2\n  return result\nend',
    ],
    ignores: ['def double(n)\n  n * 2\nend'],
  },
  {
    note: 'ruby/methods',
    remark: 'define-methods-side-by-side',
    triggers: ['def outer\n  def inner\n    1\n  end\nend'],
    ignores: ['def outer\n  1\nend'],
  },
  {
    note: 'ruby/methods',
    remark: 'name-predicates-with-a-question-mark',
    triggers: ['def is_prime(n)\n  n == 2\nend'],
    ignores: ['def prime?(n)\n  n == 2\nend'],
  },
  {
    note: 'ruby/methods',
    remark: 'pass-the-class-and-the-message-to-raise',
    ignores: ["raise ArgumentError, 'too long'"],
    fixes: [["raise ArgumentError.new('too long')", "raise ArgumentError, 'too long'"]],
  },
  {
    note: 'ruby/methods',
    remark: 'say-what-went-wrong-in-the-error',
    triggers: ['raise ArgumentError if size < 1'],
    ignores: ["raise ArgumentError, 'size must be positive' if size < 1"],
  },
  {
    note: 'ruby/methods',
    remark: 'rescue-only-what-you-expect',
    triggers: ['begin\n  work\nrescue\n  nil\nend'],
    ignores: ['begin\n  work\nrescue ZeroDivisionError\n  nil\nend'],
  },
  {
    note: 'ruby/methods',
    remark: 'split-a-long-method',
    triggers: [
      'def work\n  a\n  b\n  c\n  d\n  e\n  f\n  g\n  h\n  i\n  j\n  k\n  l\n  m\n  n\n  o\n  p\n  q\n  r\n  s\n  t\n  u\n  v\n  w\n  x\n  y\n  z\n  done\nend',
    ],
    ignores: [
      'def sizes\n  [\n    0,\n    1,\n    2,\n    3,\n    4,\n    5,\n    6,\n    7,\n    8,\n    9,\n    10,\n    11,\n    12,\n    13,\n    14,\n    15,\n    16,\n    17,\n    18,\n    19,\n    20,\n    21,\n    22,\n    23,\n    24,\n    25,\n    26,\n    27,\n  ]\nend',
      'def work\n  step\nend',
    ],
  },
  {
    note: 'ruby/methods',
    remark: 'write-the-repeated-steps-once',
    triggers: [
      'def a\n  (seconds / YEAR / 2).round(places) + offset * scale\nend\ndef b\n  (seconds / YEAR / 3).round(places) + offset * scale\nend',
    ],
    ignores: ['def a\n  n + 1\nend\ndef b\n  n + 2\nend'],
  },
  {
    note: 'ruby/methods',
    remark: 'name-the-repeated-expression',
    triggers: ['a = rows[i][j].strip.downcase\nb = rows[i][j].strip.downcase\nc = rows[i][j].strip.downcase'],
    ignores: ['cell = rows[i][j].strip.downcase'],
  },
  {
    note: 'ruby/methods',
    remark: 'a-bang-method-may-return-nil',
    triggers: ['def level\n  line[1..4].downcase!\nend', 'text.strip!.upcase'],
    ignores: ['text.strip!\ntext'],
  },
];
