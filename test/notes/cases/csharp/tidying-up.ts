export default [
  {
    note: 'csharp/tidying-up',
    remark: 'remove-the-debugging-output',
    triggers: [
      'void F() { Console.WriteLine(total); }',
      'class C { void F() { Console.Write(a, b); } }',
      'class C { void F() { Debug.WriteLine(a, b); } }',
    ],
    ignores: ['void F() { writer.WriteLine(total); }'],
  },
  {
    note: 'csharp/tidying-up',
    remark: 'delete-the-commented-out-code',
    triggers: ['void F() { // var old = n * 2;\n }', 'class C {\n/*\n  var total = 0;\n*/\n}'],
    ignores: ['void F() { // return early when the list is empty\n }'],
  },
  {
    note: 'csharp/tidying-up',
    remark: 'remove-the-finished-todo-comments',
    triggers: ['// TODO: Implement the Total property\nclass A {}', 'void F() { // TODO: define the method\n }'],
    ignores: ['void F() { // Counts from one.\n }'],
  },
  {
    note: 'csharp/tidying-up',
    remark: 'remove-the-code-that-never-runs',
    triggers: ['void F() { return 1; throw new InvalidOperationException(); }'],
    ignores: ['void F() { if (a) return 1; return 2; }'],
  },
  {
    note: 'csharp/tidying-up',
    remark: 'let-a-formatter-do-the-layout',
    triggers: ['void F() { \n    Go();\n      Stop();\n }'],
    ignores: ['void F() { \n    Go();\n    Stop();\n }'],
  },
  {
    note: 'csharp/tidying-up',
    remark: 'remove-the-unused-variable',
    triggers: ['int F() { int count = 0; return 1; }'],
    ignores: ['string F() { int count = 0; return $"{count}"; }'],
  },
];
