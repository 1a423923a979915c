export default [
  {
    note: 'go/meteorology',
    remark: 'let-fmt-call-string',
    triggers: ['func f() {\nreturn fmt.Sprintf("%d %s", t.degree, t.unit.String())\n}'],
    ignores: ['func f() {\nreturn fmt.Sprintf("%d %s", t.degree, t.unit)\n}'],
  },
];
