export default [
  {
    note: 'csharp/bob',
    remark: 'Give the conditions names',
    triggers: ['class C { string Response(string s) { if (s == s.ToUpper()) return "a"; return "b"; } }'],
    ignores: ['class C { string Response(string s) { if (IsYelling(s)) return "a"; return "b"; } }'],
  },
  {
    note: 'csharp/bob',
    remark: 'Use EndsWith for the question',
    ignores: ["void F() { var question = text.EndsWith('?'); }"],
    fixes: [["void F() { var question = text[^1] == '?'; }", "void F() { var question = text.EndsWith('?'); }"]],
  },
  {
    note: 'csharp/bob',
    remark: 'Conditions with names',
    triggers: ["void F() { var isQuestion = text.EndsWith('?'); }"],
    ignores: ["void F() { var q = text.EndsWith('?'); }"],
  },
];
