export default [
  {
    note: 'csharp/strings',
    remark: 'build-the-string-with-a-stringbuilder',
    triggers: ['void F() { var text = ""; foreach (var c in chars) { text += c; } }'],
    ignores: ['void F() { var sum = 0; foreach (var n in ns) { sum += n; } }'],
  },
  {
    note: 'csharp/strings',
    remark: 'use-string-interpolation',
    triggers: [
      'void F() { var line = "Dear " + name + ", hello"; }',
      'class C { void F() { var s = string.Format("One for {0}", name); } }',
    ],
    ignores: [
      'void F() { var line = $"{day}: {string.Format("{0,5}", total)}"; }',
      'void F() { var sum = a + b + c; }',
    ],
  },
  {
    note: 'csharp/strings',
    remark: 'leave-out-tostring-in-an-interpolation',
    ignores: ['void F() { var line = date.ToString(); }'],
    fixes: [['void F() { var line = $"On {date.ToString()}."; }', 'void F() { var line = $"On {date}."; }']],
  },
  {
    note: 'csharp/strings',
    remark: 'trim-removes-all-white-space',
    triggers: ["void F() { var clean = text.Trim(' ', '\\t'); }"],
    ignores: ["void F() { var clean = text.Trim('[', ']'); }"],
    fixes: [
      ['void F() { var clean = text.TrimStart().TrimEnd(); }', 'void F() { var clean = text.Trim(); }'],
      [
        'class C { void F() { var answer = text.TrimEnd().TrimStart(); } }',
        'class C { void F() { var answer = text.Trim(); } }',
      ],
    ],
  },
  {
    note: 'csharp/strings',
    remark: 'ask-with-isnullorempty',
    ignores: ['void F() { if (text == "") Go(); }'],
    fixes: [
      ['void F() { if (text.Trim() == "") Go(); }', 'void F() { if (string.IsNullOrWhiteSpace(text)) Go(); }'],
      [
        'class C { void F() { var answer = text == null || text == ""; } }',
        'class C { void F() { var answer = string.IsNullOrEmpty(text); } }',
      ],
      [
        'class C { void F() { var answer = text.Trim().Length == 0; } }',
        'class C { void F() { var answer = string.IsNullOrWhiteSpace(text); } }',
      ],
    ],
  },
  {
    note: 'csharp/strings',
    remark: 'keep-the-result-of-a-string-method',
    triggers: ['void F() { text.Trim(); }'],
    ignores: ['void F() { text = text.Trim(); }'],
  },
  {
    note: 'csharp/strings',
    remark: 'write-characters-as-characters',
    triggers: ['void F() { char c = Next(); if (c >= 97) Go(); }'],
    ignores: ["void F() { char c = Next(); if (c >= 'a') Go(); }"],
  },
  {
    note: 'csharp/strings',
    remark: 'use-the-keywords-for-built-in-types',
    triggers: ['void F() { String name = "a"; }'],
    ignores: ['void F() { string name = "a"; }'],
  },
  {
    note: 'csharp/strings',
    remark: 'append-the-character-as-it-is',
    triggers: ['void F() { var b = new StringBuilder(); b.Append(c.ToString()); }'],
    ignores: ['void F() { var b = new StringBuilder(); b.Append(c); }'],
  },
  {
    note: 'csharp/strings',
    remark: 'say-which-characters-you-want-to-keep',
    triggers: ['void F() { var t = s.Replace("(", "").Replace(")", "").Replace("-", ""); }'],
    ignores: ['void F() { var t = s.Replace("-", ""); }'],
  },
  {
    note: 'csharp/strings',
    remark: 'join-the-pieces-with-concat',
    triggers: ['class C { void F() { var s = xs.Aggregate("", (all, c) => all + c); } }'],
    ignores: ['class C { void F() { var s = string.Concat(xs); } }'],
  },
  {
    note: 'csharp/strings',
    remark: 'build-the-string-from-a-select',
    triggers: ['class C { void F() { foreach (var c in dna) { sb.Append(Complement(c)); } } }'],
    ignores: ['class C { void F() { foreach (var c in dna) { if (G(c)) sb.Append(c); else H(); } } }'],
  },
  {
    note: 'csharp/strings',
    remark: 'keep-the-regular-expression-in-a-field',
    triggers: ['class C { void F() { var words = new Regex("[a-z]+"); } }'],
    ignores: ['class C { static readonly Regex Words = new Regex("[a-z]+"); }'],
  },
  {
    note: 'csharp/strings',
    remark: 'ask-the-character-what-it-is',
    triggers: ["class C { void F() { var b = c >= 'a' && c <= 'z'; } }"],
    ignores: ['class C { void F() { var b = char.IsAsciiLetterLower(c); } }'],
  },
  {
    note: 'csharp/strings',
    remark: 'compare-without-changing-the-case',
    triggers: [
      'class C { void F() { var b = x.ToLower() == y.ToLower(); } }',
      'class C { void F() { var b = x.ToLower() != y.ToLower(); } }',
    ],
    ignores: ['class C { void F() { var b = x == y; } }'],
  },
  {
    note: 'csharp/strings',
    remark: 'concat-joins-without-a-separator',
    triggers: ['class C { void F() { var s = string.Join("", parts); } }'],
    ignores: ['class C { void F() { var s = string.Join(" ", parts); } }'],
  },
];
