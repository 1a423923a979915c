export default [
  {
    note: 'cpp/matching-brackets',
    remark: 'a-stack-of-open-brackets',
    triggers: ['void f() { open.pop(); }'],
    ignores: ['void f() { g(); }'],
  },
  {
    note: 'cpp/matching-brackets',
    remark: 'keep-the-open-brackets-on-a-stack',
    triggers: ['bool f(S s) { s.erase(s.find("()"), 2); return s.empty(); }'],
    ignores: ['bool f(S s) { open.pop(); return true; }'],
  },
  {
    note: 'cpp/matching-brackets',
    remark: 'keep-the-pairs-in-one-place',
    triggers: [
      "void f() { if (c == '(' || c == '[' || c == '{') g(); if (c == ')' && t == '(' || c == ']' && t == '[' || c == '}' && t == '{') g(); }",
    ],
    ignores: ["void f() { if (c == '(' || c == '[' || c == '{') g(); }"],
  },
];
