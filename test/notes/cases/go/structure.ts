export default [
  {
    note: 'go/structure',
    remark: 'write-the-shared-part-once',
    triggers: [
      'func f() {\nif big {\ntotal = price(items, 10) + tax(items) + fee\n} else {\ntotal = price(items, 20) + tax(items) + fee\n}\n}',
    ],
    ignores: ['func f() {\nif big {\ntotal = 1\n} else {\ntotal = 2\n}\n}'],
  },
  {
    note: 'go/structure',
    remark: 'move-repeated-code-into-a-helper',
    triggers: [
      'func a() int { return price(items, 10) + tax(items) + fee }\nfunc b() int { return price(items, 20) + tax(items) + fee }',
    ],
    ignores: ['func a() int { return 1 }\nfunc b() int { return 2 }'],
  },
  {
    note: 'go/structure',
    remark: 'split-up-the-long-function',
    triggers: [
      'func f() {\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\nstep()\n}',
    ],
    ignores: ['func f() {\nstep()\n}'],
  },
  {
    note: 'go/structure',
    remark: 'work-it-out-once',
    triggers: ['func f() {\na := f(x, y) + g(z) > 1\nb := f(x, y) + g(z) > 2\nc := f(x, y) + g(z) > 3\n}'],
    ignores: ['func f() {\na := f(x, y) + g(z)\n}'],
  },
];
