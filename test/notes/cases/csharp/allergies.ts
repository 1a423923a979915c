export default [
  {
    note: 'csharp/allergies',
    remark: 'the-score-as-flags',
    triggers: [
      'class C { void F() { var b = mask.HasFlag(a); } }',
      'class C { void F() { var b = (mask & a) != 0; } }',
    ],
    ignores: ['class C { void F() { G(); } }'],
  },
  {
    note: 'csharp/allergies',
    remark: 'test-the-allergens-bit',
    triggers: ['class C { bool F(int n) => n % 2 == 1; }'],
    ignores: ['class C { bool F(Allergen a) => mask.HasFlag(a); }'],
  },
  {
    note: 'csharp/allergies',
    remark: 'build-list-on-isallergicto',
    triggers: ['class C { Allergen[] List() => all.Where(a => mask.HasFlag(a)).ToArray(); }'],
    ignores: ['class C { Allergen[] List() => all.Where(IsAllergicTo).ToArray(); }'],
  },
];
