export default [
  {
    note: 'swift/hamming',
    remark: 'pairing-with-zip',
    triggers: ['let n = zip(a, b).filter { $0 != $1 }.count'],
    ignores: ['for i in 0..<n { compare(a[i], b[i]) }'],
  },
  {
    note: 'swift/hamming',
    remark: 'pair-the-strands-with-zip',
    triggers: ['for i in 0..<n { compare(a[i], b[i]) }'],
    ignores: ['let n = zip(a, b).filter { $0 != $1 }.count'],
  },
];
