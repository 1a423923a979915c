export default [
  {
    note: 'go/allergies',
    remark: 'a-slice-keeps-the-allergens-in-order',
    triggers: ['var bits = map[string]uint{"eggs": 1}'],
    ignores: ['var names = []string{"eggs"}'],
  },
  {
    note: 'go/allergies',
    remark: 'testing-one-bit',
    triggers: ['func f() {\nreturn score&bit != 0\n}'],
    ignores: ['func f() {\nreturn score > bit\n}'],
  },
];
