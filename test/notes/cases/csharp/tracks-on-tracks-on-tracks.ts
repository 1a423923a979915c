export default [
  {
    note: 'csharp/tracks-on-tracks-on-tracks',
    remark: 'check-the-count-before-the-second-item',
    triggers: ['void F() { return languages[1] == "C#" && languages.Count < 4; }'],
    ignores: ['void F() { return languages.Count == 2 && languages[1] == "C#"; }'],
  },
  {
    note: 'csharp/tracks-on-tracks-on-tracks',
    remark: 'let-the-list-do-the-work',
    triggers: ['class C { bool HasLanguage() { foreach (var l in ls) Go(); return false; } }'],
    ignores: ['class C { bool IsUnique() { foreach (var l in ls) Go(); return false; } }'],
  },
  {
    note: 'csharp/tracks-on-tracks-on-tracks',
    remark: 'uniqueness-by-counting',
    triggers: [
      'void F() { return ls.Distinct().Count() == ls.Count; }',
      'class C { void F() { var answer = new HashSet<string>(size); } }',
    ],
    ignores: ['void F() { return ls.Count == 0; }'],
  },
];
