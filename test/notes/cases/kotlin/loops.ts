export default [
  {
    note: 'kotlin/loops',
    remark: 'loop-over-the-items',
    triggers: ['for (i in 0 until s.length) f(s[i])', 'for (i in 0..s.length - 1) f(s[i])'],
    ignores: ['for (i in 1 until s.length) f(s[i])'],
  },
  {
    note: 'kotlin/loops',
    remark: 'leave-out-the-end-with-until',
    triggers: ['val r = 1..(limit - 1)'],
    ignores: ['val r = 1..limit'],
  },
  {
    note: 'kotlin/loops',
    remark: 'use-foreach-for-side-effects',
    triggers: ['fun f() {\nxs.map { g(it) }\n}', 'fun f() {\nxs.map { out.add(it) }\nreturn out\n}'],
    ignores: ['fun f() {\nval ys = xs.map { it }\nreturn ys\n}'],
  },
];
