export default [
  {
    note: 'go/accumulate',
    remark: 'leave-the-callers-slice-alone',
    triggers: ['func Accumulate(xs []string) {\nxs[i] = f(xs[i])\n}'],
    ignores: ['func Accumulate(xs []string) {\nout[i] = f(xs[i])\n}'],
  },
  {
    note: 'go/accumulate',
    remark: 'make-the-result-at-its-full-size',
    triggers: ['func f() {\nout = append(out, f(x))\n}'],
    ignores: ['func f() {\nout[i] = f(x)\n}'],
  },
];
