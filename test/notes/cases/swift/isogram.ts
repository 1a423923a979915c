export default [
  {
    note: 'swift/isogram',
    remark: 'a-set-for-the-repeats',
    triggers: ['let ok = Set(letters).count == letters.count'],
    ignores: ['for c in text { counts[c, default: 0] += 1 }'],
  },
  {
    note: 'swift/isogram',
    remark: 'let-a-set-find-the-repeats',
    triggers: ['for c in text { counts[c, default: 0] += 1 }'],
    ignores: ['let ok = Set(letters).count == letters.count'],
  },
  {
    note: 'swift/isogram',
    remark: 'keep-the-letters',
    triggers: ['let letters = text.filter { $0 != " " && $0 != "-" }'],
    ignores: ['let ok = Set(letters).count == letters.count'],
  },
];
