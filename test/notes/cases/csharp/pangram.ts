export default [
  {
    note: 'csharp/pangram',
    remark: 'say-it-with-all',
    triggers: ['void F() { foreach (var c in alphabet) Go(c); }'],
    ignores: ['void F() { return Alphabet.All(lowered.Contains); }'],
  },
  {
    note: 'csharp/pangram',
    remark: 'count-only-a-to-z',
    triggers: ['void F() { return s.Where(char.IsLetter).Distinct().Count() == 26; }'],
    ignores: ['void F() { return s.Where(char.IsAsciiLetter).Distinct().Count() == 26; }'],
  },
  {
    note: 'csharp/pangram',
    remark: 'every-letter-asked-for',
    triggers: ['class C { void F() { var b = letters.All(p); } }'],
    ignores: ['class C { void F() { G(); } }'],
  },
];
