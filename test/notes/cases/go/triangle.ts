export default [
  {
    note: 'go/triangle',
    remark: 'give-the-constants-their-type',
    triggers: ['const (\nNaT Kind = 0\nEqu = 1\n)'],
    ignores: ['const (\nNaT Kind = iota\nEqu\n)'],
  },
  {
    note: 'go/triangle',
    remark: 'the-last-case-needs-no-test',
    triggers: ['func f() {\nif a != b && b != c && a != c {\nreturn Sca\n}\n}'],
    ignores: ['func f() {\nreturn Sca\n}'],
  },
  {
    note: 'go/triangle',
    remark: 'return-each-kind-directly',
    triggers: ['func f() {\nvar k Kind\nreturn k\n}'],
    ignores: ['func f() {\nreturn Sca\n}'],
  },
  {
    note: 'go/triangle',
    remark: 'constants-with-iota',
    triggers: ['const (\nNaT Kind = iota\nEqu\n)'],
    ignores: ['const NaT = 0'],
  },
];
