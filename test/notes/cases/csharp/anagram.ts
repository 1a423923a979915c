export default [
  {
    note: 'csharp/anagram',
    remark: 'prepare-the-base-word-once',
    triggers: [
      'class C { string[] FindAnagrams(string[] ws) => ws.Where(w => Sorted(w) == Sorted(baseWord)).ToArray(); }',
    ],
    ignores: ['class C { string[] FindAnagrams(string[] ws) => ws.Where(w => Sorted(w) == sorted).ToArray(); }'],
  },
  {
    note: 'csharp/anagram',
    remark: 'sorted-letters-as-the-test',
    triggers: ['class C { void F() { var s = w.OrderBy(c => c); } }'],
    ignores: ['class C { void F() { G(); } }'],
  },
  {
    note: 'csharp/anagram',
    remark: 'compare-the-sorted-letters',
    triggers: ['class C { bool F(string w) => w.All(c => word.Contains(c)); }'],
    ignores: ['class C { bool F(string w) => w.Order().SequenceEqual(sorted); }'],
  },
];
