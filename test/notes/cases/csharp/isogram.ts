export default [
  {
    note: 'csharp/isogram',
    remark: 'let-distinct-spot-the-duplicates',
    triggers: ['void F() { foreach (var c in word) Go(c); }'],
    ignores: ['void F() { foreach (var c in word.Distinct()) Go(c); }'],
  },
  {
    note: 'csharp/isogram',
    remark: 'select-the-letters',
    triggers: ['void F() { word = word.Replace("-", ""); }'],
    ignores: ['void F() { var letters = word.Where(char.IsLetter); }'],
  },
  {
    note: 'csharp/isogram',
    remark: 'repeats-found-by-a-set',
    triggers: ['class C { void F() { var n = s.Distinct(); } }'],
    ignores: ['class C { void F() { G(); } }'],
  },
];
