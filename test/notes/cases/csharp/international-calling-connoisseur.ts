export default [
  {
    note: 'csharp/international-calling-connoisseur',
    remark: 'Loop over the values',
    triggers: ['void F() { foreach (var p in existingDictionary) Go(p.Value); }'],
    ignores: ['void F() { foreach (var p in existingDictionary) Go(p.Key); }'],
  },
  {
    note: 'csharp/international-calling-connoisseur',
    remark: 'Update through the indexer',
    ignores: ['void F() { names.Remove(code); names.Add(other, name); }'],
    fixes: [['void F() { names.Remove(code); names.Add(code, name); }', 'void F() { names[code] = name; }']],
  },
  {
    note: 'csharp/international-calling-connoisseur',
    remark: 'One look-up',
    triggers: ['void F() { if (names.TryGetValue(code, out var name)) Go(); }'],
    ignores: ['void F() { if (names.ContainsKey(code)) Go(); }'],
  },
];
