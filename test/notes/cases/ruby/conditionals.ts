export default [
  {
    note: 'ruby/conditionals',
    remark: 'return-the-condition-itself',
    triggers: [
      'if age >= 18\n  true\nelse\n  false\nend',
      'def adult?\n  return true if age >= 18\n  false\nend',
      'if a\n  b\nelsif c\n  true\nelse\n  false\nend',
    ],
    ignores: ['price = age >= 60 ? 10 : 15'],
    fixes: [
      ['adult = age >= 18 ? true : false', 'adult = age >= 18'],
      ['is_valid ? false : true', '!is_valid'],
    ],
  },
  {
    note: 'ruby/conditionals',
    remark: 'test-a-boolean-directly',
    ignores: ['go if ready'],
    fixes: [
      ['go if ready == true', 'go if ready'],
      ['item == false', '!item'],
    ],
  },
  {
    note: 'ruby/conditionals',
    remark: 'say-unless-for-if-not',
    ignores: ['stop if !ready && late'],
    fixes: [['stop if !ready', 'stop unless ready']],
  },
  {
    note: 'ruby/conditionals',
    remark: 'put-the-error-first',
    triggers: ['if size > 0\n  work\nelse\n  raise ArgumentError\nend'],
    ignores: ['raise ArgumentError unless size > 0'],
  },
  {
    note: 'ruby/conditionals',
    remark: 'put-a-short-condition-at-the-end-of-the-line',
    triggers: ['if size < 1\n  raise ArgumentError\nend'],
    ignores: ['raise ArgumentError if size < 1'],
  },
  {
    note: 'ruby/conditionals',
    remark: 'use-case-for-one-value-with-many-outcomes',
    triggers: ["if c == 'a'\n  1\nelsif c == 'b'\n  2\nelsif c == 'c'\n  3\nend"],
    ignores: ["if c == 'a'\n  1\nelsif d == 'b'\n  2\nend"],
  },
  {
    note: 'ruby/conditionals',
    remark: 'turn-the-case-into-a-hash',
    triggers: ["case c\nwhen 'a' then 1\nwhen 'b' then 2\nwhen 'c' then 3\nwhen 'd' then 4\nend"],
    ignores: ['case n\nwhen 1..4 then 1\nelse 2\nend'],
  },
  {
    note: 'ruby/conditionals',
    remark: 'let-the-earlier-branch-rule-it-out',
    triggers: [
      'if age > 64\n  2\nelsif age > 17 && age <= 64\n  1\nend',
      'if n < 0\n  a\nelsif n >= 0 && n < 10\n  b\nend',
    ],
    ignores: ['if age > 64\n  2\nelsif age > 17 && age <= 30\n  1\nend', 'if n < 0\n  a\nelsif n < 10\n  b\nend'],
  },
  {
    note: 'ruby/conditionals',
    remark: 'unfold-the-nested-ternary',
    triggers: ['size = n > 9 ? :big : n > 3 ? :medium : :small'],
    ignores: ['size = n > 9 ? :big : :small'],
  },
  {
    note: 'ruby/conditionals',
    remark: 'let-the-conditional-give-the-value',
    triggers: ['if hot\n  drink = :water\nelse\n  drink = :tea\nend'],
    ignores: ['drink = hot ? :water : :tea'],
  },
  {
    note: 'ruby/conditionals',
    remark: 'flatten-the-nested-conditions',
    triggers: ['if a\n  if b\n    if c\n      go\n    end\n  end\nend'],
    ignores: ['if a\n  go\nend'],
  },
  {
    note: 'ruby/conditionals',
    remark: 'merge-branches-that-do-the-same',
    triggers: [
      'if up\n  out << shift(char, key, 65).to_s + suffix\nelse\n  out << shift(char, key, 97).to_s + suffix\nend',
    ],
    ignores: ['if up\n  one\nelse\n  two\nend'],
  },
  {
    note: 'ruby/conditionals',
    remark: 'use-and-in-conditions',
    triggers: ['leap = year % 4 == 0 and year % 100 != 0'],
    ignores: ['valid?(text) or raise ArgumentError'],
  },
  {
    note: 'ruby/conditionals',
    remark: 'return-from-the-case-once',
    triggers: [
      'def f(n)\n  case n\n  when 1\n    return :a\n  when 2\n    return :b\n  when 3\n    return :c\n  end\nend',
    ],
    ignores: ['def f(n)\n  case n\n  when 1 then :a\n  end\nend'],
  },
];
