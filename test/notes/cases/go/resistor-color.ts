export default [
  {
    note: 'go/resistor-color',
    remark: 'the-position-is-the-code',
    triggers: ['func f() {\nslices.Index(value)\n}'],
    ignores: ['func f() {\nreturn codes[color]\n}'],
  },
  {
    note: 'go/resistor-color',
    remark: 'list-the-colours-once',
    triggers: ['var names = []string{"violet"}\nvar codes = map[string]int{"violet": 7}'],
    ignores: ['var names = []string{"violet"}'],
  },
  {
    note: 'go/resistor-color',
    remark: 'a-map-has-no-order',
    triggers: [
      'var codes = map[string]int{}\nfunc Colors() (all []string) {\nfor c := range codes {\nall = append(all, c)\n}\nreturn\n}',
    ],
    ignores: [
      'var names = []string{}\nfunc Colors() (all []string) {\nfor _, c := range names {\nall = append(all, c)\n}\nreturn\n}',
    ],
  },
];
