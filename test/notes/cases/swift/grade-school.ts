export default [
  {
    note: 'swift/grade-school',
    remark: 'a-default-for-a-new-grade',
    triggers: ['roster[grade, default: []].append(name)'],
    ignores: ['var roster: [Int: [String]] = [:]'],
  },
  {
    note: 'swift/grade-school',
    remark: 'let-the-subscript-start-a-new-grade',
    triggers: ['var roster: [Int: [String]] = [:]'],
    ignores: ['roster[grade, default: []].append(name)'],
  },
  {
    note: 'swift/grade-school',
    remark: 'keep-the-storage-private',
    triggers: ['class School { var grades: [Int: [String]] = [:] }'],
    ignores: ['roster[grade, default: []].append(name)'],
  },
];
