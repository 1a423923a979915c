export default [
  {
    note: 'swift/darts',
    remark: 'ranges-for-the-rings',
    triggers: ['switch d { case ...1: go() default: stop() }'],
    ignores: ['if d <= 1 { go() }'],
  },
  {
    note: 'swift/darts',
    remark: 'switch-over-ranges',
    triggers: ['if d <= 1 { go() }'],
    ignores: ['switch d { case ...1: go() default: stop() }'],
  },
];
