export default [
  {
    note: 'csharp/triangle',
    remark: 'check-the-triangle-in-one-place',
    triggers: ['class C { bool A() => side1 + side2 > side3; bool B() => side1 + side2 > side3; }'],
    ignores: ['class C { bool A() => side1 + side2 > side3; }'],
  },
  {
    note: 'csharp/triangle',
    remark: 'count-the-different-sides',
    triggers: ['void F() { return side1 == side2 || side2 == side3 || side1 == side3; }'],
    ignores: ['void F() { return side1 == side2; }'],
  },
];
