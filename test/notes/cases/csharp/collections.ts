export default [
  {
    note: 'csharp/collections',
    remark: 'Give the condition to the last method',
    ignores: ['void F() { var n = days.Where((d, i) => d > i).Count(); }'],
    fixes: [['void F() { var n = days.Where(d => d > 4).Count(); }', 'void F() { var n = days.Count(d => d > 4); }']],
  },
  {
    note: 'csharp/collections',
    remark: 'Ask with Any',
    ignores: ['void F() { if (words.Count() > 2) Go(); }'],
    fixes: [['void F() { if (words.Count() > 0) Go(); }', 'void F() { if (words.Any()) Go(); }']],
  },
  {
    note: 'csharp/collections',
    remark: 'Use the Count or Length property',
    triggers: ['class C { int F(List<int> ns) => ns.Count(); }'],
    ignores: ['class C { int F(IEnumerable<int> ns) => ns.Count(); }'],
  },
  {
    note: 'csharp/collections',
    remark: 'Ask with Contains',
    ignores: ['void F() { var at = text.IndexOf(c); }'],
    fixes: [['void F() { if (text.IndexOf(c) >= 0) Go(); }', 'void F() { if (text.Contains(c)) Go(); }']],
  },
  {
    note: 'csharp/collections',
    remark: 'Reach the last item with ^1',
    ignores: ['void F() { var last = days[other.Length - 1]; }'],
    fixes: [['void F() { var last = days[days.Length - 1]; }', 'void F() { var last = days[^1]; }']],
  },
  {
    note: 'csharp/collections',
    remark: 'Look the key up once',
    triggers: ['void F() { if (names.ContainsKey(code)) { return names[code]; } }'],
    ignores: ['void F() { if (names.ContainsKey(code)) { names[code] = name; } }'],
  },
  {
    note: 'csharp/collections',
    remark: 'Remove without checking',
    ignores: ['void F() { if (names.ContainsKey(code)) { others.Remove(code); } }'],
    fixes: [['void F() { if (names.ContainsKey(code)) { names.Remove(code); } }', 'void F() { names.Remove(code); }']],
  },
  {
    note: 'csharp/collections',
    remark: 'Let a set keep out the duplicates',
    triggers: ['void F() { if (!seen.Contains(n)) { seen.Add(n); } }'],
    ignores: ['void F() { if (!banned.Contains(n)) { seen.Add(n); } }'],
  },
  {
    note: 'csharp/collections',
    remark: 'Fill the collection as you create it',
    triggers: ['void F() { var xs = new List<int>(); xs.Add(1); xs.Add(2); }'],
    ignores: ['void F() { var xs = new List<int>(); xs.Add(1); }'],
  },
  {
    note: 'csharp/collections',
    remark: 'Take the largest without sorting',
    triggers: ['void F() { var top = names.OrderByDescending(n => n.Length).First(); }'],
    ignores: ['void F() { var top = names.OrderByDescending(n => n.Length).Take(3); }'],
  },
  {
    note: 'csharp/collections',
    remark: 'Move the fixed table out of the method',
    triggers: ['void F() { int[] ns = { 1, 2, 3, 4, 5, 6, 7, 8 }; return ns[i]; }'],
    ignores: ['void F() { int[] ns = { 1, 2 }; return ns[i]; }'],
  },
  {
    note: 'csharp/collections',
    remark: 'LINQ that says what it wants',
    triggers: ['void F() { var n = days.Count(d => d > 4); }'],
    ignores: ['void F() { var n = days.Count; }'],
  },
];
