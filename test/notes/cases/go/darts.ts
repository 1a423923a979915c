export default [
  {
    note: 'go/darts',
    remark: 'use-math-hypot',
    ignores: ['func f() {\nd := math.Hypot(x, y)\n}'],
    fixes: [
      ['func f() {\nd := math.Sqrt(x*x + y*y)\n}', 'func f() {\nd := math.Hypot(x, y)\n}'],
      ['func f() {\nmath.Sqrt(math.Pow(item, 2) + math.Pow(y, 2))\n}', 'func f() {\nmath.Hypot(item, y)\n}'],
    ],
  },
  {
    note: 'go/darts',
    remark: 'the-rings-as-a-switch',
    triggers: ['func f() {\nswitch {\ncase d <= 1:\nreturn 10\n}\n}'],
    ignores: ['func f() {\nreturn 0\n}'],
  },
];
