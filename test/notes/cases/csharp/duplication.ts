export default [
  {
    note: 'csharp/duplication',
    remark: 'reuse-the-method-you-already-have',
    triggers: [
      'class C { void A() { Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); } void B() { Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); Go(n); } }',
    ],
    ignores: ['class C { int A() { return 2; } int B() { return 3; } }'],
  },
  {
    note: 'csharp/duplication',
    remark: 'merge-branches-that-are-nearly-the-same',
    triggers: [
      'void F() { if (a) { list.Add(name.Substring(0, size) + "x"); } else { list.Add(name.Substring(0, size) + "y"); } }',
    ],
    ignores: ['void F() { if (a) { Go(1); } else { Go(2); } }'],
  },
  {
    note: 'csharp/duplication',
    remark: 'write-the-repeated-expression-once',
    triggers: [
      "void F() { var a = text.Trim().Split(':').Length + 1;\nvar b = text.Trim().Split(':').Length + 2;\nvar c = text.Trim().Split(':').Length + 3; }",
    ],
    ignores: ["void F() { var a = text.Trim().Split(':').Length; }"],
  },
];
