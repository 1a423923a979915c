export default [
  {
    note: 'go/gigasecond',
    remark: 'make-the-big-number-readable',
    triggers: ['package p\nfunc f() {\nreturn t.Add(1000000000 * time.Second)\n}'],
    ignores: [
      'package p\nfunc f() {\nreturn t.Add(1_000_000_000 * time.Second)\n}',
      'package p\nfunc f() {\nreturn t.Add(1e9 * time.Second)\n}',
      'func f() {\nreturn t.Add(1e9 * time.Second)\n}',
    ],
    fixes: [
      [
        'func f() {\nreturn t.Add(1000000000 * time.Second)\n}',
        'func f() {\nreturn t.Add(1_000_000_000 * time.Second)\n}',
      ],
    ],
  },
  {
    note: 'go/gigasecond',
    remark: 'use-a-constant-for-the-duration',
    triggers: [
      'package p\nfunc f() {\nd, _ := time.ParseDuration("1000000000s")\n}',
      'package p\nfunc f() {\nd := time.Duration(math.Pow(10, 9)) * time.Second\n}',
      'func f() {\nmath.Pow10(9)\n}',
    ],
    ignores: ['package p\nconst gigasecond = 1e9 * time.Second'],
  },
  {
    note: 'go/gigasecond',
    remark: 'stay-with-time-time',
    triggers: ['package p\nfunc f() {\nreturn time.Unix(t.Unix()+1e9, 0)\n}'],
    ignores: ['package p\nfunc f() {\nreturn t.Add(gigasecond)\n}'],
  },
  {
    note: 'go/gigasecond',
    remark: 'name-the-gigasecond',
    triggers: ['func f() {\nreturn t.Add(1e9 * time.Second)\n}'],
    ignores: ['func f() {\nreturn t.Add(gigasecond)\n}'],
  },
  {
    note: 'go/gigasecond',
    remark: 'adding-a-duration',
    triggers: ['func f() {\nreturn t.Add(gigasecond)\n}'],
    ignores: ['func f() {\nreturn time.Unix(s, 0)\n}'],
  },
];
