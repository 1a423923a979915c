export default [
  {
    note: 'csharp/bob',
    remark: 'give-the-conditions-names',
    triggers: ['class C { string Response(string s) { if (s == s.ToUpper()) return "a"; return "b"; } }'],
    ignores: ['class C { string Response(string s) { if (IsYelling(s)) return "a"; return "b"; } }'],
  },
  {
    note: 'csharp/bob',
    remark: 'use-endswith-for-the-question',
    ignores: ["void F() { var question = text.EndsWith('?'); }"],
    fixes: [
      ["void F() { var question = text[^1] == '?'; }", "void F() { var question = text.EndsWith('?'); }"],
      [
        "class C { void F() { var answer = text[text.Length - 1] == '?'; } }",
        "class C { void F() { var answer = text.EndsWith('?'); } }",
      ],
      [
        "class C { void F() { var answer = text.Last() == '?'; } }",
        "class C { void F() { var answer = text.EndsWith('?'); } }",
      ],
    ],
  },
  {
    note: 'csharp/bob',
    remark: 'conditions-with-names',
    triggers: ["void F() { var isQuestion = text.EndsWith('?'); }"],
    ignores: ["void F() { var q = text.EndsWith('?'); }"],
  },
  {
    note: 'csharp/bob',
    remark: 'name-the-test-for-a-question',
    triggers: [
      'class A { string F() { if (Loud(s) && s.EndsWith("?")) return a; if (s.EndsWith("?")) return b; return c; } }',
    ],
    ignores: [
      'class A { string F() { var asks = s.EndsWith("?"); if (loud && asks) return a; if (asks) return b; return c; } }',
    ],
  },
  {
    note: 'csharp/bob',
    remark: 'try-it-without-regular-expressions',
    triggers: ['void F() { var b = Regex.IsMatch(s, "[A-Z]"); }'],
    ignores: ['void F() { var b = s.Any(char.IsLetter); }'],
  },
  {
    note: 'csharp/bob',
    remark: 'name-the-kinds-of-remark',
    triggers: ['class C { string Response(string s) { if (s.EndsWith("?")) return "Sure."; return "Whatever."; } }'],
    ignores: ['class C { bool IsQuestion(string s) => s.EndsWith("?"); }'],
  },
];
