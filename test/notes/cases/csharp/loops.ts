export default [
  {
    note: 'csharp/loops',
    remark: 'use-foreach-when-you-only-need-the-values',
    triggers: ['void F() { for (int i = 0; i < words.Length; i++) { Say(words[i]); } }'],
    ignores: [
      'void F() { for (int i = 0; i < words.Length; i++) { Say(words[i], i); } }',
      'void F() { for (int i = 0; i < ns.Length; i++) { ns[i] = 0; } }',
    ],
  },
  {
    note: 'csharp/loops',
    remark: 'add-up-with-sum',
    triggers: ['void F() { int sum = 0; foreach (var p in prices) { sum += p; } }'],
    ignores: [
      'void F() { string text = ""; foreach (var p in parts) { text += p; } }',
      'class ListOps { int F() { var n = 0; foreach (var x in xs) { n += x; } return n; } }',
    ],
  },
  {
    note: 'csharp/loops',
    remark: 'count-with-count',
    triggers: ['void F() { int n = 0; foreach (var c in cards) { if (c > 5) n++; } }'],
    ignores: ['void F() { int n = 0; foreach (var c in cards) { if (c > 5) { n++; Keep(c); } } }'],
  },
  {
    note: 'csharp/loops',
    remark: 'let-any-or-all-do-the-search',
    triggers: ['void F() { foreach (var n in ns) { if (n < 0) return false; } return true; }'],
    ignores: ['void F() { foreach (var n in ns) { if (n < 0) return n; } return 0; }'],
  },
  {
    note: 'csharp/loops',
    remark: 'build-the-list-with-where-and-select',
    triggers: ['void F() { var big = new List<int>(); foreach (var n in ns) { if (n > 2) big.Add(n); } }'],
    ignores: ['void F() { var big = new List<int>(); foreach (var n in ns) { Log(n); big.Add(n); } }'],
  },
  {
    note: 'csharp/loops',
    remark: 'stop-at-the-square-root',
    triggers: [
      'void F() { for (int d = 2; d < n; d++) { if (n % d == 0) return false; } }',
      'class C { void F() { var ds = Enumerable.Range(1, n / 2).Where(d => n % d == 0); } }',
      'class C { void F() { var ds = Enumerable.Range(1, n - 1).Where(d => n % d == 0); } }',
    ],
    ignores: ['void F() { for (int d = 2; d * d <= n; d++) { if (n % d == 0) return false; } }'],
  },
  {
    note: 'csharp/loops',
    remark: 'loop-over-the-string-itself',
    ignores: ['void F() { var chars = text.ToCharArray(); }'],
    fixes: [
      ['void F() { foreach (var c in text.ToCharArray()) Go(c); }', 'void F() { foreach (var c in text) Go(c); }'],
      ['class C { void F() { var n = s.ToCharArray().Count(p); } }', 'class C { void F() { var n = s.Count(p); } }'],
    ],
  },
  {
    note: 'csharp/loops',
    remark: 'return-instead-of-setting-a-flag',
    triggers: [
      "bool F() { var seen = false; foreach (var c in s) { if (c == 'a') seen = true; } return seen; }",
      'void F() { foreach (var n in ns) { if (n < 0) ok = false; } return ok; }',
    ],
    ignores: [
      "bool F() { var seen = false; foreach (var c in s) { seen = true; if (c == 'a') return false; } return seen; }",
      'void F() { foreach (var n in ns) { if (n < 0) ok = false; else ok = true; } return ok; }',
    ],
  },
  {
    note: 'csharp/loops',
    remark: 'move-the-unchanging-work-out-of-the-loop',
    triggers: [
      'class C { void F() { for (int i = 0; i < n; i++) { G(input.ToUpper()[i]); } } }',
      'class C { void F() { var all = letters.All(c => input.ToLower().Contains(c)); } }',
    ],
    ignores: ['class C { void F() { var all = letters.All(c => lower.Contains(c)); } }'],
  },
  {
    note: 'csharp/loops',
    remark: 'let-max-find-the-largest',
    triggers: ['class C { void F() { if (sum > best) { best = sum; } } }'],
    ignores: ['class C { void F() { if (sum > best) { best = sum; at = i; } } }'],
  },
  {
    note: 'csharp/loops',
    remark: 'let-select-fill-the-array',
    triggers: ['class C { void F() { for (int i = 0; i < count; i++) { slices[i] = text.Substring(i, n); } } }'],
    ignores: ['class C { void F() { for (int i = 0; i < count; i++) { sums[i] = sums[i] + 1; } } }'],
  },
];
