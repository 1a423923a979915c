export default [
  {
    note: 'csharp/squeaky-clean',
    remark: 'name-the-test-for-greek-letters',
    triggers: ["void F() { if (c >= 'α' && c <= 'ω') Skip(); }"],
    ignores: ['void F() { if (IsGreekLowercase(c)) Skip(); }'],
  },
  {
    note: 'csharp/squeaky-clean',
    remark: 'mind-a-dash-at-the-end',
    triggers: ['void F() { var next = text[i + 1]; }', 'class C { void F() { var answer = text[++today]; } }'],
    ignores: ['void F() { if (i + 1 < text.Length) Go(text[i + 1]); }'],
  },
  {
    note: 'csharp/squeaky-clean',
    remark: 'clean-it-in-one-pass',
    triggers: [
      'void F() { var clean = text.Replace(" ", "_").Replace("-", ""); }',
      'class C { void F() { var answer = Regex.Replace(a, b); } }',
    ],
    ignores: ["void F() { builder.Append('_'); }"],
  },
];
