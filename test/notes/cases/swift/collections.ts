export default [
  {
    note: 'swift/collections',
    remark: 'let-map-or-filter-build-the-array',
    triggers: ['func f() {\n  var out = [Int]()\n  for n in numbers { out.append(n * 2) }\n}'],
    ignores: ['func f() {\n  var out = [1]\n  for n in numbers { out.append(n * 2) }\n}'],
  },
  {
    note: 'swift/collections',
    remark: 'let-reduce-do-the-adding',
    triggers: ['func f() {\n  var sum = 0\n  for n in numbers { sum += n }\n}'],
    ignores: ['func f() {\n  var text = ""\n  for n in names { text += n }\n}'],
  },
  {
    note: 'swift/collections',
    remark: 'loop-over-the-elements',
    triggers: ['for i in 0..<items.count { show(items[i]) }'],
    ignores: ['for i in 0..<items.count { items[i] = 0 }'],
  },
  {
    note: 'swift/collections',
    remark: 'ask-contains-or-allsatisfy',
    triggers: [
      'func f() -> Bool {\n  for n in numbers { if n < 0 { return false } }\n  return true\n}',
      'let none = numbers.filter { $0 < 0 }.isEmpty',
    ],
    ignores: ['let none = numbers.allSatisfy { $0 >= 0 }'],
  },
  {
    note: 'swift/collections',
    remark: 'find-the-first-with-first-where',
    triggers: ['let n = numbers.filter { $0 > 1 }.first'],
    ignores: ['let n = numbers.first { $0 > 1 }'],
  },
  {
    note: 'swift/collections',
    remark: 'ask-isempty',
    triggers: ['let none = items.count == 0'],
    ignores: ['let none = items.isEmpty'],
  },
  {
    note: 'swift/collections',
    remark: 'define-the-table-once',
    triggers: ['func f() {\n  let table = ["a": 1, "b": 2, "c": 3, "d": 4]\n}'],
    ignores: ['let table = ["a": 1, "b": 2, "c": 3, "d": 4]'],
  },
  {
    note: 'swift/collections',
    remark: 'walk-the-string-instead-of-offsetting-into-it',
    triggers: ['for i in 0..<n { use(text.index(text.startIndex, offsetBy: i)) }'],
    ignores: ['let third = text.index(text.startIndex, offsetBy: 2)'],
  },
  {
    note: 'swift/collections',
    remark: 'keep-the-characters-you-want',
    triggers: ['let s = text.replacingOccurrences(of: "-", with: "").replacingOccurrences(of: " ", with: "")'],
    ignores: ['let s = text.filter(\\.isLetter)'],
  },
  {
    note: 'swift/collections',
    remark: 'use-mapvalues',
    triggers: ['func f() {\n  var out = [Int: Int]()\n  for (k, v) in old { out[k] = v * 2 }\n}'],
    ignores: ['func f() {\n  var out = [Int: Int]()\n  for (k, v) in old { out[v] = k }\n}'],
  },
  {
    note: 'swift/collections',
    remark: 'leave-the-range-as-it-is',
    triggers: ['let sum = Array(1...n).reduce(0, +)'],
    ignores: ['let sum = (1...n).reduce(0, +)'],
  },
];
