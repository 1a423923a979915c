export default [
  {
    note: 'swift/strain',
    remark: 'one-function-in-terms-of-the-other',
    triggers: ['func discard(_ test: (Int) -> Bool) -> [Int] { keep { !test($0) } }'],
    ignores: ['func discard(_ test: (Int) -> Bool) -> [Int] { collect(test, false) }'],
  },
  {
    note: 'swift/strain',
    remark: 'define-one-through-the-other',
    triggers: ['func discard(_ test: (Int) -> Bool) -> [Int] { collect(test, false) }'],
    ignores: ['func discard(_ test: (Int) -> Bool) -> [Int] { keep { !test($0) } }'],
  },
];
