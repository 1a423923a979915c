export default [
  {
    note: 'csharp/matching-brackets',
    remark: 'a-stack-of-open-brackets',
    triggers: ['class C { void F() { open.Pop(); } }'],
    ignores: ['class C { void F() { G(); } }'],
  },
  {
    note: 'csharp/matching-brackets',
    remark: 'keep-the-open-brackets-on-a-stack',
    triggers: ['class C { bool F(string s) => s.Replace("()", "") == ""; }'],
    ignores: ['class C { char F() => open.Pop(); }'],
  },
  {
    note: 'csharp/matching-brackets',
    remark: 'keep-the-pairs-in-one-table',
    triggers: [
      "class C { void F() { var b = c == '(' || c == '[' || c == '{' || c == ')' && t == '(' || c == ']' && t == '[' || c == '}' && t == '{'; } }",
    ],
    ignores: ["class C { void F() { var b = c == '('; } }"],
  },
];
