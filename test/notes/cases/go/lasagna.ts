export default [
  {
    note: 'go/lasagna',
    remark: 'reuse-preparationtime',
    triggers: ['func ElapsedTime(n, m int) int { return n*2 + m }'],
    ignores: ['func ElapsedTime(n, m int) int { return PreparationTime(n) + m }'],
  },
  {
    note: 'go/lasagna',
    remark: 'name-the-minutes-for-a-layer',
    triggers: ['func f() {\nreturn layers * 2\n}', 'func f() {\n2 * number\n}'],
    ignores: ['func f() {\nreturn layers * minutesPerLayer\n}'],
  },
  {
    note: 'go/lasagna',
    remark: 'use-the-oventime-constant',
    ignores: ['func f() {\nreturn OvenTime - minutes\n}'],
    fixes: [['func f() {\nreturn 40 - minutes\n}', 'func f() {\nreturn OvenTime - minutes\n}']],
  },
  {
    note: 'go/lasagna',
    remark: 'one-function-built-on-another',
    triggers: ['func ElapsedTime(n, m int) int { return PreparationTime(n) + m }'],
    ignores: ['func ElapsedTime(n, m int) int { return n*2 + m }'],
  },
];
