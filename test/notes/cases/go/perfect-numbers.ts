export default [
  {
    note: 'go/perfect-numbers',
    remark: 'divisors-in-pairs',
    triggers: [
      'func f() {\nmath.Sqrt(value)\n}',
      'func f() {\nd*d\n}',
      'func f() {\nif n%d == 0 { sum += d + n/d }\n}',
    ],
    ignores: ['func f() {\nfor d := 1; d < n; d++ { if n%d == 0 { sum += d } }\n}'],
  },
  {
    note: 'go/perfect-numbers',
    remark: 'find-the-divisors-in-pairs',
    triggers: ['func f() {\nfor d := 1; d < n; d++ { if n%d == 0 { sum += d } }\n}'],
    ignores: ['func f() {\nmath.Sqrt(value)\n}'],
  },
];
