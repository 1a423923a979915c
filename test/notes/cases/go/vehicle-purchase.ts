export default [
  {
    note: 'go/vehicle-purchase',
    remark: 'write-the-sentence-once',
    triggers: [
      'func f() string {\nif a < b {\nreturn a + " is clearly the better choice."\n}\nreturn b + " is clearly the better choice."\n}',
    ],
    ignores: ['func f() string { return best + " is clearly the better choice." }'],
  },
  {
    note: 'go/vehicle-purchase',
    remark: 'compare-strings-with',
    triggers: ['func f() {\nif strings.Compare(a, b) < 0 {\npick(a)\n}\n}', 'func f() {\nsort.Strings(value)\n}'],
    ignores: ['func f() {\nif a < b {\npick(a)\n}\n}'],
  },
  {
    note: 'go/vehicle-purchase',
    remark: 'choose-the-rate-then-multiply-once',
    triggers: ['func CalculateResellPrice() {\na = p * 0.8\na = p * 0.7\na = p * 0.5\n}'],
    ignores: ['func CalculateResellPrice() float64 { return p * rate }'],
  },
  {
    note: 'go/vehicle-purchase',
    remark: 'the-condition-as-the-answer',
    triggers: ['func f() {\nreturn kind == "car" || kind == "truck"\n}'],
    ignores: ['func f() {\nreturn true\n}'],
  },
];
