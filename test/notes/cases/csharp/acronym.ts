export default [
  {
    note: 'csharp/acronym',
    remark: 'split-into-words-first',
    triggers: ['void F() { for (var i = 0; i < n; i++) { } }'],
    ignores: ["void F() { foreach (var w in s.Split(' ')) { } }"],
  },
  {
    note: 'csharp/acronym',
    remark: 'let-split-take-all-the-separators',
    triggers: ['class C { void F() { var words = s.Replace("-", " ").Split(" "); } }'],
    ignores: ["class C { void F() { var words = s.Split(' ', '-'); } }"],
  },
];
