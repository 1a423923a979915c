export default [
  {
    note: 'go/grains',
    remark: 'double-with-a-shift',
    triggers: [
      'package p\nfunc f() {\nreturn uint64(math.Pow(2, float64(n-1))), nil\n}',
      'package p\nfunc f() {\nreturn uint64(math.Exp2(float64(n - 1))), nil\n}',
      'func f() {\nmath.Pow(2.0, number)\n}',
      'func f() {\nmath.Pow(float64(2), number)\n}',
    ],
    ignores: ['package p\nfunc f() {\nreturn 1 << (n - 1), nil\n}'],
  },
  {
    note: 'go/grains',
    remark: 'the-total-is-a-constant',
    triggers: [
      'package p\nfunc f() {\nfor i := 1; i <= 64; i++ {\nn, _ := Square(i)\ntotal += n\n}\n}',
      'func Total() (sum uint64) {\nfor i := range 64 {\nsum += 1 << i\n}\nreturn\n}',
    ],
    ignores: ['package p\nfunc f() {\nreturn 1<<64 - 1\n}'],
  },
  {
    note: 'go/grains',
    remark: 'one-square-needs-no-loop',
    triggers: ['func Square(n int) {\nfor i := 1; i < n; i++ {\ng *= 2\n}\n}'],
    ignores: ['func Square(n int) uint64 { return 1 << (n - 1) }'],
  },
  {
    note: 'go/grains',
    remark: 'say-what-was-wrong-in-the-error',
    triggers: ['func f() {\nreturn 0, errors.New("invalid input")\n}'],
    ignores: ['func f() {\nreturn 0, errors.New("square must be 1 to 64")\n}'],
  },
  {
    note: 'go/grains',
    remark: 'doubling-by-shifting',
    triggers: ['func f() {\nreturn 1 << (n - 1)\n}', 'func f() {\nuint64(1) << number\n}'],
    ignores: ['func f() {\nreturn n * 2\n}'],
  },
];
