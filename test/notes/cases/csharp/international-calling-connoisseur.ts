export default [
  {
    note: 'csharp/international-calling-connoisseur',
    remark: 'loop-over-the-values',
    triggers: ['void F() { foreach (var p in existingDictionary) Go(p.Value); }'],
    ignores: ['void F() { foreach (var p in existingDictionary) Go(p.Key); }'],
  },
  {
    note: 'csharp/international-calling-connoisseur',
    remark: 'update-through-the-indexer',
    ignores: ['void F() { names.Remove(code); names.Add(other, name); }'],
    fixes: [['void F() { names.Remove(code); names.Add(code, name); }', 'void F() { names[code] = name; }']],
  },
  {
    note: 'csharp/international-calling-connoisseur',
    remark: 'one-look-up',
    triggers: ['void F() { if (names.TryGetValue(code, out var name)) Go(); }'],
    ignores: ['void F() { if (names.ContainsKey(code)) Go(); }'],
  },
];
