export default [
  {
    note: 'haskell/space-age',
    remark: 'periods-apart-from-the-formula',
    triggers: ['period Mercury = 0.2408467\nperiod Earth = 1'],
    ignores: ['f Mercury s = s / 0.2408467\nf Venus s = s / 0.61519726\nf Mars s = s / 1.8808158'],
  },
  {
    note: 'haskell/space-age',
    remark: 'write-the-formula-once',
    triggers: ['f Mercury s = s / 0.2408467\nf Venus s = s / 0.61519726\nf Mars s = s / 1.8808158'],
    ignores: ['period Mercury = 0.2408467\nperiod Earth = 1'],
  },
  {
    note: 'haskell/space-age',
    remark: 'match-on-the-planet',
    triggers: ['f p | p == Mercury = 1'],
    ignores: ['period Mercury = 0.2408467\nperiod Earth = 1'],
  },
];
