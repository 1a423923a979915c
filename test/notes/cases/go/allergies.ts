export default [
  {
    note: 'go/allergies',
    remark: 'A slice keeps the allergens in order',
    triggers: ['var bits = map[string]uint{"eggs": 1}'],
    ignores: ['var names = []string{"eggs"}'],
  },
  {
    note: 'go/allergies',
    remark: 'Testing one bit',
    triggers: ['func f() {\nreturn score&bit != 0\n}'],
    ignores: ['func f() {\nreturn score > bit\n}'],
  },
];
