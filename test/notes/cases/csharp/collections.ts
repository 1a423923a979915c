export default [
  {
    note: 'csharp/collections',
    remark: 'give-the-condition-to-the-last-method',
    ignores: ['void F() { var n = days.Where((d, i) => d > i).Count(); }'],
    fixes: [
      ['void F() { var n = days.Where(d => d > 4).Count(); }', 'void F() { var n = days.Count(d => d > 4); }'],
      [
        'class C { void F() { var answer = items.Where(isValid).Any(); } }',
        'class C { void F() { var answer = items.Any(isValid); } }',
      ],
      [
        'class C { void F() { var answer = items.Where(isValid).First(); } }',
        'class C { void F() { var answer = items.First(isValid); } }',
      ],
      [
        'class C { void F() { var answer = items.Where(isValid).FirstOrDefault(); } }',
        'class C { void F() { var answer = items.FirstOrDefault(isValid); } }',
      ],
      [
        'class C { void F() { var answer = items.Select(isValid).Sum(); } }',
        'class C { void F() { var answer = items.Sum(isValid); } }',
      ],
    ],
  },
  {
    note: 'csharp/collections',
    remark: 'ask-with-any',
    ignores: ['void F() { if (words.Count() > 2) Go(); }'],
    fixes: [
      ['void F() { if (words.Count() > 0) Go(); }', 'void F() { if (words.Any()) Go(); }'],
      [
        'class C { void F() { var answer = items.Count() == 0; } }',
        'class C { void F() { var answer = !items.Any(); } }',
      ],
      [
        'class C { void F() { var answer = items.Count(isValid) > 0; } }',
        'class C { void F() { var answer = items.Any(isValid); } }',
      ],
    ],
  },
  {
    note: 'csharp/collections',
    remark: 'use-the-count-or-length-property',
    triggers: ['class C { int F(List<int> ns) => ns.Count(); }'],
    ignores: ['class C { int F(IEnumerable<int> ns) => ns.Count(); }'],
  },
  {
    note: 'csharp/collections',
    remark: 'ask-with-contains',
    ignores: ['void F() { var at = text.IndexOf(c); }'],
    fixes: [
      ['void F() { if (text.IndexOf(c) >= 0) Go(); }', 'void F() { if (text.Contains(c)) Go(); }'],
      [
        'class C { void F() { var answer = items.Any(item => item == value); } }',
        'class C { void F() { var answer = items.Contains(value); } }',
      ],
      [
        'class C { void F() { var answer = items.IndexOf(value) != -1; } }',
        'class C { void F() { var answer = items.Contains(value); } }',
      ],
      [
        'class C { void F() { var answer = items.IndexOf(value) > -1; } }',
        'class C { void F() { var answer = items.Contains(value); } }',
      ],
    ],
  },
  {
    note: 'csharp/collections',
    remark: 'reach-the-last-item-with-1',
    ignores: ['void F() { var last = days[other.Length - 1]; }'],
    fixes: [
      ['void F() { var last = days[days.Length - 1]; }', 'void F() { var last = days[^1]; }'],
      [
        'class C { void F() { var answer = items[items.Count - 1]; } }',
        'class C { void F() { var answer = items[^1]; } }',
      ],
    ],
  },
  {
    note: 'csharp/collections',
    remark: 'look-the-key-up-once',
    triggers: ['void F() { if (names.ContainsKey(code)) { return names[code]; } }'],
    ignores: ['void F() { if (names.ContainsKey(code)) { names[code] = name; } }'],
  },
  {
    note: 'csharp/collections',
    remark: 'remove-without-checking',
    ignores: ['void F() { if (names.ContainsKey(code)) { others.Remove(code); } }'],
    fixes: [
      ['void F() { if (names.ContainsKey(code)) { names.Remove(code); } }', 'void F() { names.Remove(code); }'],
      [
        'class C { void F() { if (items.Contains(key)) { items.Remove(key); } } }',
        'class C { void F() { items.Remove(key); } }',
      ],
    ],
  },
  {
    note: 'csharp/collections',
    remark: 'let-a-set-keep-out-the-duplicates',
    triggers: ['void F() { if (!seen.Contains(n)) { seen.Add(n); } }'],
    ignores: ['void F() { if (!banned.Contains(n)) { seen.Add(n); } }'],
  },
  {
    note: 'csharp/collections',
    remark: 'fill-the-collection-as-you-create-it',
    triggers: ['void F() { var xs = new List<int>(); xs.Add(1); xs.Add(2); }'],
    ignores: ['void F() { var xs = new List<int>(); xs.Add(1); }'],
  },
  {
    note: 'csharp/collections',
    remark: 'take-the-largest-without-sorting',
    triggers: [
      'void F() { var top = names.OrderByDescending(n => n.Length).First(); }',
      'class C { void F() { var answer = items.OrderByDescending(key).FirstOrDefault(); } }',
      'class C { void F() { var answer = items.OrderBy(key).Last(); } }',
    ],
    ignores: ['void F() { var top = names.OrderByDescending(n => n.Length).Take(3); }'],
  },
  {
    note: 'csharp/collections',
    remark: 'move-the-fixed-table-out-of-the-method',
    triggers: [
      'void F() { int[] ns = { 1, 2, 3, 4, 5, 6, 7, 8 }; return ns[i]; }',
      'class C { void F() { d.Add("a", 1); d.Add("b", 2); d.Add("c", 3); d.Add("d", 4); d.Add("e", 5); d.Add("f", 6); } }',
    ],
    ignores: ['void F() { int[] ns = { 1, 2 }; return ns[i]; }'],
  },
  {
    note: 'csharp/collections',
    remark: 'name-the-parts-of-the-tuple',
    triggers: ['void F() { var x = pair.Item1; }'],
    ignores: ['void F() { var x = pair.Row; }'],
  },
  {
    note: 'csharp/collections',
    remark: 'leave-the-callers-collection-in-its-order',
    triggers: ['class A { public static bool F(List<int> xs) { xs.Sort(); return true; } }'],
    ignores: ['class A { public static bool F(List<int> xs) { var ys = xs.ToList(); ys.Sort(); return true; } }'],
  },
  {
    note: 'csharp/collections',
    remark: 'make-the-fixed-table-static',
    triggers: ['class A { string[] names = { "a", "b", "c", "d" }; string F() => names[0]; }'],
    ignores: [
      'class A { int[] counts = { 0, 0, 0, 0 }; void F() { counts[0]++; } }',
      'class A { static readonly string[] Names = { "a", "b", "c", "d" }; }',
    ],
  },
  {
    note: 'csharp/collections',
    remark: 'let-sum-do-the-adding',
    triggers: ['class C { void F() { var n = xs.Aggregate(0, (sum, x) => sum + Value(x)); } }'],
    ignores: ['class C { void F() { var n = xs.Sum(x => Value(x)); } }'],
  },
  {
    note: 'csharp/collections',
    remark: 'leave-out-the-copy-in-the-middle',
    triggers: ['class C { void F() { var n = xs.Where(p).ToList().Sum(); } }'],
    ignores: ['class C { void F() { var n = xs.Where(p).Sum(); } }'],
  },
  {
    note: 'csharp/collections',
    remark: 'get-the-values-of-the-enum-with-their-type',
    triggers: [
      'class C { void F() { var all = Enum.GetValues(typeof(Allergen)); } }',
      'class C { void F() { var color = (Color)Enum.Parse(typeof(Color), name); } }',
    ],
    ignores: ['class C { void F() { var all = Enum.GetValues<Allergen>(); } }'],
  },
  {
    note: 'csharp/collections',
    remark: 'use-the-generic-collection',
    triggers: ['class C { void F() { var open = new Stack(); } }'],
    ignores: ['class C { void F() { var open = new Stack<char>(); } }'],
  },
  {
    note: 'csharp/collections',
    remark: 'unpack-the-pair',
    triggers: ['class C { void F() { foreach (var kv in old) { G(kv.Key, kv.Value); } } }'],
    ignores: ['class C { void F() { foreach (var (score, letters) in old) { G(score, letters); } } }'],
  },
  {
    note: 'csharp/collections',
    remark: 'create-the-collection-where-it-is-declared',
    triggers: ['class C { public C() { students = new List<string>(); } }'],
    ignores: ['class C { private readonly List<string> students = new(); }'],
  },
];
