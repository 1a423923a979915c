export default [
  {
    note: 'swift/nucleotide-count',
    remark: 'counting-in-one-pass',
    triggers: ['counts[key, default: 0] += 1'],
    ignores: ['let a = strand.filter { $0 == "A" }.count'],
  },
  {
    note: 'swift/nucleotide-count',
    remark: 'count-in-one-pass',
    triggers: ['let a = strand.filter { $0 == "A" }.count'],
    ignores: ['counts[key, default: 0] += 1'],
  },
];
