export default [
  {
    note: 'go/collatz-conjecture',
    remark: 'put-the-condition-in-the-for',
    triggers: ['package p\nfunc f() {\nfor {\nif n == 1 {\nbreak\n}\nn = next(n)\n}\n}'],
    ignores: ['package p\nfunc f() {\nfor n != 1 {\nn = next(n)\n}\n}'],
  },
  {
    note: 'go/collatz-conjecture',
    remark: 'prefer-a-loop-to-recursion-here',
    triggers: ['func CollatzConjecture(n int) (int, error) { return CollatzConjecture(n / 2) }'],
    ignores: ['func CollatzConjecture(n int) (int, error) { return 0, nil }'],
  },
  {
    note: 'go/collatz-conjecture',
    remark: 'count-the-step-in-one-place',
    triggers: ['func f() {\nif even {\nn /= 2\nsteps++\n} else {\nsteps++\nn *= 3\n}\n}'],
    ignores: ['func f() {\nif even {\nn /= 2\n} else {\nn *= 3\n}\nsteps++\n}'],
  },
  {
    note: 'go/collatz-conjecture',
    remark: 'a-loop-that-says-when-it-ends',
    triggers: ['func f() {\nfor n != 1 {\nn--\n}\n}', 'func f() {\nfor number > 1 { value }\n}'],
    ignores: ['func f() {\nfor {\nn--\n}\n}'],
  },
];
