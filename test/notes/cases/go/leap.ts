export default [
  {
    note: 'go/leap',
    remark: 'make-the-grouping-visible',
    triggers: ['package p\nfunc f() {\nreturn year%4 == 0 && year%100 != 0 || year%400 == 0\n}'],
    ignores: ['package p\nfunc f() {\nreturn year%4 == 0 && (year%100 != 0 || year%400 == 0)\n}'],
  },
  {
    note: 'go/leap',
    remark: 'work-it-out-with-remainders',
    triggers: ['package p\nfunc f() {\nreturn time.Date(year, 12, 31, 0, 0, 0, 0, time.UTC).YearDay() == 366\n}'],
    ignores: ['package p\nfunc f() {\nreturn year%4 == 0\n}'],
  },
  {
    note: 'go/leap',
    remark: 'combine-the-conditions',
    triggers: ['func f() bool {\nif a {\nif b {\nreturn false\n}\n}\nreturn true\n}'],
    ignores: ['func f() bool { return a && b }'],
  },
  {
    note: 'go/leap',
    remark: 'the-rule-in-one-expression',
    triggers: ['func f() {\nreturn y%4 == 0 && (y%100 != 0 || y%400 == 0)\n}'],
    ignores: ['func f() {\nreturn y%4 == 0\n}'],
  },
];
