export default [
  {
    note: 'csharp/acronym',
    remark: 'split-into-words-first',
    triggers: ['void F() { for (var i = 0; i < n; i++) { } }'],
    ignores: ["void F() { foreach (var w in s.Split(' ')) { } }"],
  },
];
