export default [
  {
    note: 'swift/optionals',
    remark: 'unwrap-without-forcing',
    triggers: ['let n = scores[letter]!'],
    ignores: ['let n = scores[letter] ?? 0'],
  },
  {
    note: 'swift/optionals',
    remark: 'bind-the-value-instead-of-testing-for-nil',
    triggers: ['if name != nil { greet(name!) }'],
    ignores: ['if name != nil { count += 1 }'],
  },
  {
    note: 'swift/optionals',
    remark: 'give-the-subscript-a-default',
    triggers: [
      'counts[word] = (counts[word] ?? 0) + 1',
      'if let n = counts[word] { counts[word] = n + 1 } else { counts[word] = 1 }',
    ],
    ignores: ['counts[word] = (other[word] ?? 0) + 1'],
  },
  {
    note: 'swift/optionals',
    remark: 'handle-the-error-instead-of-forcing-it',
    triggers: ['let n = try! square(i)'],
    ignores: ['let n = try square(i)'],
  },
];
