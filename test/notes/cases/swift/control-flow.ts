export default [
  {
    note: 'swift/control-flow',
    remark: 'return-the-condition-itself',
    triggers: [
      'func f() -> Bool { if n > 0 { return true } else { return false } }',
      'func f() -> Bool {\n  if n > 0 { return true }\n  return false\n}',
      'let big = isBig ? true : false',
    ],
    ignores: ['func f() -> Bool { return n > 0 }'],
  },
  {
    note: 'swift/control-flow',
    remark: 'use-the-bool-as-it-is',
    triggers: ['let a = done == true'],
    ignores: ['let a = job?.done == true'],
  },
  {
    note: 'swift/control-flow',
    remark: 'choose-with-switch',
    triggers: ['if n == 1 { a() } else if n == 2 { b() } else if n == 3 { c() }'],
    ignores: ['if n == 1 { a() } else if m == 2 { b() } else if k == 3 { c() }'],
  },
  {
    note: 'swift/control-flow',
    remark: 'leave-early-with-guard',
    triggers: [
      'func f() throws {\n  if n < 1 { throw Bad.input }\n  go()\n}',
      'func f() throws {\n  if n > 0 { go() } else { throw Bad.input }\n}',
    ],
    ignores: ['func f() throws {\n  guard n > 0 else { throw Bad.input }\n  go()\n}'],
  },
  {
    note: 'swift/control-flow',
    remark: 'drop-the-parentheses-around-the-condition',
    triggers: ['if (n > 0) { go() }'],
    ignores: ['if (n > 0) && ok { go() }'],
  },
  {
    note: 'swift/control-flow',
    remark: 'say-ismultiple-of',
    triggers: ['let even = n % 2 == 0'],
    ignores: ['let one = n % 2 == 1'],
  },
];
