export default [
  {
    note: 'go/hello-world',
    remark: 'return-the-greeting-directly',
    triggers: [
      'func f() {\ngreeting := "Hello, World!"\nreturn greeting\n}',
      'func f() {\nvar value = "Hello, World!"\n}',
    ],
    ignores: ['func f() {\nreturn "Hello, World!"\n}'],
  },
  {
    note: 'go/hello-world',
    remark: 'straight-to-the-point',
    triggers: ['func f() {\nreturn "Hello, World!"\n}'],
    ignores: ['func f() {\nreturn "Goodbye, Mars!"\n}'],
  },
];
