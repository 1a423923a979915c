export default [
  {
    note: 'go/card-tricks',
    remark: 'write-the-bounds-check-once',
    triggers: [
      'func a() bool { return index < 0 }\nfunc b() bool { return index < 0 }\nfunc c() bool { return index < 0 }',
      'func f() {\na := 0 <= index\nb := 0 <= index\nc := 0 <= index\n}',
    ],
    ignores: ['func a() bool { return index < 0 }'],
  },
  {
    note: 'go/card-tricks',
    remark: 'append-takes-a-whole-slice',
    triggers: ['func PrependItems(s []int, v ...int) []int {\nfor _, x := range s {\nv = append(v, x)\n}\n}'],
    ignores: ['func PrependItems(s []int, v ...int) []int { return append(v, s...) }'],
  },
  {
    note: 'go/card-tricks',
    remark: 'joining-slices-with-append',
    triggers: ['func f() {\nreturn append(s[:i], s[i+1:]...)\n}'],
    ignores: ['func f() {\nreturn append(s, x)\n}'],
  },
];
