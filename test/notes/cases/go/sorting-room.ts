export default [
  {
    note: 'go/sorting-room',
    remark: 'a-type-switch-with-a-value',
    triggers: ['func f() {\nswitch v := i.(type) { case int: use(v) }\n}'],
    ignores: ['func f() {\nswitch i.(type) { case int: use(i.(int)) }\n}'],
  },
  {
    note: 'go/sorting-room',
    remark: 'let-the-type-switch-give-you-the-value',
    triggers: ['func f() {\nswitch i.(type) { case int: use(i.(int)) }\n}'],
    ignores: ['func f() {\nswitch v := i.(type) { case int: use(v) }\n}'],
  },
];
