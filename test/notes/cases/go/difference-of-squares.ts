export default [
  {
    note: 'go/difference-of-squares',
    remark: 'square-by-multiplying',
    triggers: ['package p\nfunc f() {\nreturn int(math.Pow(float64(sum), 2))\n}', 'func f() {\nmath.Pow(item, 2.0)\n}'],
    ignores: ['package p\nfunc f() {\nreturn sum * sum\n}'],
  },
  {
    note: 'go/difference-of-squares',
    remark: 'replace-the-loops-with-formulas',
    triggers: [
      'package p\nfunc f() {\nfor i := 1; i <= n; i++ {\nsum += i\n}\n}',
      'func f() {\nfor index := start; index < number+1; index++ { value }\n}',
      'func f() {\nfor index := number; index > 0; index-- { value }\n}',
      'func f() {\nfor index := range number { value }\n}',
    ],
    ignores: ['package p\nfunc f() {\nreturn n * (n + 1) / 2\n}'],
  },
  {
    note: 'go/difference-of-squares',
    remark: 'divide-last',
    triggers: ['func f() {\nreturn n / 2 * (n + 1)\n}'],
    ignores: ['func f() {\nreturn n * (n + 1) / 2\n}'],
  },
  {
    note: 'go/difference-of-squares',
    remark: 'the-closed-form',
    triggers: ['func f() {\nreturn n * (n + 1) * (2*n + 1) / 6\n}'],
    ignores: ['func f() {\nreturn sum\n}'],
  },
  {
    note: 'go/difference-of-squares',
    remark: 'difference-from-the-other-two',
    triggers: ['func f() {\nreturn SquareOfSum(n) - SumOfSquares(n)\n}'],
    ignores: ['func f() {\nreturn a - b\n}'],
  },
];
