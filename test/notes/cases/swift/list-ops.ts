export default [
  {
    note: 'swift/list-ops',
    remark: 'built-on-a-fold',
    triggers: ['func length(_ list: [Int]) -> Int { foldLeft(list, accumulated: 0, combine: step) }'],
    ignores: ['func reverse(_ list: [Int]) -> [Int] { list.reversed() }'],
  },
  {
    note: 'swift/list-ops',
    remark: 'do-without-the-built-in-versions',
    triggers: ['func reverse(_ list: [Int]) -> [Int] { list.reversed() }'],
    ignores: ['func length(_ list: [Int]) -> Int { foldLeft(list, accumulated: 0, combine: step) }'],
  },
  {
    note: 'swift/list-ops',
    remark: 'build-on-your-fold',
    triggers: ['func length(_ list: [Int]) -> Int { count(list) }'],
    ignores: ['func length(_ list: [Int]) -> Int { foldLeft(list, accumulated: 0, combine: step) }'],
  },
];
