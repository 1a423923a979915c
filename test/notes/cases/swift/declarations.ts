export default [
  {
    note: 'swift/declarations',
    remark: 'make-it-a-let',
    triggers: ['func f() -> Int {\n  var n = 2\n  return n * n\n}'],
    ignores: [
      'func f() -> Int {\n  var n = 2\n  n += 1\n  return n\n}',
      'func f() -> [Int] {\n  var ns = [1]\n  ns[0] = 2\n  return ns\n}',
      'func f() -> [Int] {\n  var ns = [1]\n  ns.append(2)\n  return ns\n}',
      'func f() -> Int {\n  var n = 1\n  bump(&n)\n  return n\n}',
    ],
  },
  {
    note: 'swift/declarations',
    remark: 'make-the-stored-value-a-constant',
    triggers: ['class Year {\n  var year: Int\n  init(_ n: Int) { year = n }\n}'],
    ignores: ['class Counter {\n  var n: Int\n  init() { n = 0 }\n  func reset() { n = 0 }\n}'],
  },
  {
    note: 'swift/declarations',
    remark: 'stay-with-integers',
    triggers: ['let n = Int(pow(Double(side), 2))'],
    ignores: ['let n = side * side'],
  },
  {
    note: 'swift/declarations',
    remark: 'write-names-in-lowercamelcase',
    triggers: ['let word_count = 1'],
    ignores: ['let wordCount = 1'],
  },
  {
    note: 'swift/declarations',
    remark: 'leave-out-the-semicolons',
    triggers: ['let n = 1;'],
    ignores: ['let n = 1'],
  },
  {
    note: 'swift/declarations',
    remark: 'remove-the-debugging-output',
    triggers: ['print(total)'],
    ignores: ['show(total)'],
  },
  {
    note: 'swift/declarations',
    remark: 'clear-away-the-stubs-comments',
    triggers: ["// Write your code for the 'Leap' exercise in this file."],
    ignores: ['// Leap years follow the Gregorian rule.'],
  },
  {
    note: 'swift/declarations',
    remark: 'prefer-a-struct-for-a-value',
    triggers: ['class Clock { static func == (a: Clock, b: Clock) -> Bool { a.m == b.m } }'],
    ignores: ['struct Clock: Equatable { let m: Int }'],
  },
  {
    note: 'swift/declarations',
    remark: 'return-the-expression-directly',
    triggers: ['func f() -> Int {\n  let result = n * 2\n  return result\n}'],
    ignores: ['func f() -> Int {\n  let result = n * 2\n  return result + 1\n}'],
  },
];
