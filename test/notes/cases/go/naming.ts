export default [
  {
    note: 'go/naming',
    remark: 'give-the-receiver-a-short-name',
    triggers: [
      'package p\nfunc (this *Clock) String() string {\nreturn ""\n}',
      'package p\nfunc (self Clock) Add(m int) Clock {\nreturn self\n}',
      'func (self *total) table(value) value { value }\n',
    ],
    ignores: ['package p\nfunc (c Clock) String() string {\nreturn ""\n}'],
  },
  {
    note: 'go/naming',
    remark: 'use-mixed-caps',
    triggers: ['func f() {\nletter_count := 0\n}', 'const MAX_SIZE = 3', 'const REFRAIN = "Perhaps she\'ll die."'],
    ignores: ['func f() {\nfor _, x := range xs {\nletterCount := x\n}\n}'],
  },
  {
    note: 'go/naming',
    remark: 'choose-names-that-say-what-they-hold',
    triggers: ['func f() {\ntemp := count(words)\n}'],
    ignores: ['func f() {\ncounts := count(words)\n}'],
  },
];
