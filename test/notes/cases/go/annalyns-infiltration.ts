export default [
  {
    note: 'go/annalyns-infiltration',
    remark: 'say-once-that-the-archer-sleeps',
    triggers: ['func CanFreePrisoner() bool { return dog && !archerIsAwake || up && !archerIsAwake }'],
    ignores: ['func CanFreePrisoner() bool { return !archerIsAwake && (dog || up) }'],
  },
  {
    note: 'go/annalyns-infiltration',
    remark: 'combine-the-conditions-in-one-expression',
    triggers: ['func CanSpy(a, b bool) bool {\nif a {\nreturn true\n}\nif b {\nreturn true\n}\nreturn false\n}'],
    ignores: ['func CanSpy(a, b bool) bool { return a || b }'],
  },
  {
    note: 'go/annalyns-infiltration',
    remark: 'show-the-grouping-with-parentheses',
    triggers: ['func f() {\nreturn a && b || c && d\n}'],
    ignores: ['func f() {\nreturn (a && b) || (c && d)\n}'],
  },
  {
    note: 'go/annalyns-infiltration',
    remark: 'plain-boolean-expressions',
    triggers: ['func f() {\nreturn !knightIsAwake\n}'],
    ignores: ['func f() {\nreturn knightIsAwake == false\n}'],
  },
];
