export default [
  {
    note: 'swift/grains',
    remark: 'doubling-by-a-shift',
    triggers: ['let n: UInt64 = 1 << (square - 1)'],
    ignores: ['let n = pow(2.0, Double(square - 1))'],
  },
  {
    note: 'swift/grains',
    remark: 'double-with-a-shift',
    triggers: ['let n = pow(2.0, Double(square - 1))'],
    ignores: ['let n: UInt64 = 1 << (square - 1)'],
  },
  {
    note: 'swift/grains',
    remark: 'find-the-total-without-adding',
    triggers: ['var total: UInt64 { (1...64).reduce(0) { $0 + grains($1) } }'],
    ignores: ['let n: UInt64 = 1 << (square - 1)'],
  },
];
