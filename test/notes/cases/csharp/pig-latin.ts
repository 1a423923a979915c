export default [
  {
    note: 'csharp/pig-latin',
    remark: 'give-the-patterns-names',
    triggers: ['class C { void F() { var b = Regex.IsMatch(word, "^([aeiou]|xr|yt).*"); } }'],
    ignores: ['class C { void F() { var b = StartsWithVowelSound.IsMatch(word); } }'],
  },
];
