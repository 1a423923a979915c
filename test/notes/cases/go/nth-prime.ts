export default [
  {
    note: 'go/nth-prime',
    remark: 'up-to-the-square-root',
    triggers: ['func f() {\nfor d := 2; d*d <= n; d++ {\ntry(d)\n}\n}', 'func f() {\nmath.Sqrt(value)\n}'],
    ignores: ['func f() {\nfor d := 2; d < n; d++ {\ntry(d)\n}\n}'],
  },
];
