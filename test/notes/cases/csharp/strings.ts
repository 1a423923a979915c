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
    triggers: ['void F() { var line = "Dear " + name + ", hello"; }'],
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
    fixes: [['void F() { var clean = text.TrimStart().TrimEnd(); }', 'void F() { var clean = text.Trim(); }']],
  },
  {
    note: 'csharp/strings',
    remark: 'ask-with-isnullorempty',
    ignores: ['void F() { if (text == "") Go(); }'],
    fixes: [['void F() { if (text.Trim() == "") Go(); }', 'void F() { if (string.IsNullOrWhiteSpace(text)) Go(); }']],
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
    remark: 'text-in-one-piece',
    triggers: ['void F() { var line = $"Dear {name}"; }'],
    ignores: ['void F() { var line = "Dear " + name; }'],
  },
  {
    note: 'csharp/strings',
    remark: 'a-builder-for-the-pieces',
    triggers: ['string F() { var b = new StringBuilder(); foreach (var c in s) b.Append(c); return b.ToString(); }'],
    ignores: [
      'string F() { var b = new StringBuilder(); b.Append(x); b.Append(y); return b.ToString(); }',
      'string F() { var b = new StringBuilder(); foreach (var c in s) b.Append(c); return s; }',
      'void F() { var text = ""; }',
    ],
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
];
