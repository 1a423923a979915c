export default [
  {
    note: 'swift/lasagna',
    remark: 'functions-that-build-on-each-other',
    triggers: ['func totalTimeInMinutes(n: Int) -> Int { preparationTimeInMinutes(layers: n) + 1 }'],
    ignores: ['func totalTimeInMinutes(n: Int) -> Int { n * 2 + 1 }'],
  },
  {
    note: 'swift/lasagna',
    remark: 'reuse-the-preparation-time',
    triggers: ['func totalTimeInMinutes(n: Int) -> Int { n * 2 + 1 }'],
    ignores: ['func totalTimeInMinutes(n: Int) -> Int { preparationTimeInMinutes(layers: n) + 1 }'],
  },
  {
    note: 'swift/lasagna',
    remark: 'reuse-the-expected-time',
    triggers: ['func remainingMinutesInOven(n: Int) -> Int { 40 - n }'],
    ignores: ['func totalTimeInMinutes(n: Int) -> Int { preparationTimeInMinutes(layers: n) + 1 }'],
  },
  {
    note: 'swift/lasagna',
    remark: 'name-the-minutes-for-a-layer',
    triggers: ['func preparationTimeInMinutes(n: Int) -> Int { n * 2 }'],
    ignores: ['func totalTimeInMinutes(n: Int) -> Int { preparationTimeInMinutes(layers: n) + 1 }'],
  },
];
