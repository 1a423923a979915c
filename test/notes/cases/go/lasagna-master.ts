export default [
  {
    note: 'go/lasagna-master',
    remark: 'assign-to-the-last-element',
    triggers: ['func AddSecretIngredient(a, b []string) {\nb = append(b[:len(b)-1], a[len(a)-1])\n}'],
    ignores: ['func AddSecretIngredient(a, b []string) {\nb[len(b)-1] = a[len(a)-1]\n}'],
  },
  {
    note: 'go/lasagna-master',
    remark: 'name-the-quantities',
    triggers: [
      'func f() {\nnoodles += 50\n}',
      'func f() {\nnumber += 0.2\n}',
      'func f() {\nnumber * 50\n}',
      'func f() {\n50 * number\n}',
    ],
    ignores: ['func f() {\nnoodles += noodlesPerLayer\n}'],
  },
  {
    note: 'go/lasagna-master',
    remark: 'settle-the-time-then-multiply-once',
    triggers: [
      'func PreparationTime(l []string, t int) int {\nif t == 0 {\nreturn len(l) * 2\n}\nreturn len(l) * t\n}',
    ],
    ignores: ['func PreparationTime(l []string, t int) int { return len(l) * t }'],
  },
  {
    note: 'go/lasagna-master',
    remark: 'work-out-the-factor-once',
    triggers: ['func ScaleRecipe() {\nfor i := range q {\nout[i] = q[i] * float64(n) / 2\n}\n}'],
    ignores: ['func ScaleRecipe() {\nk := float64(n) / 2\nfor i := range q {\nout[i] = q[i] * k\n}\n}'],
  },
  {
    note: 'go/lasagna-master',
    remark: 'the-secret-in-one-line',
    triggers: ['func f() {\nmine[len(mine)-1] = theirs[len(theirs)-1]\n}'],
    ignores: ['func f() {\nmine = append(mine, secret)\n}'],
  },
];
