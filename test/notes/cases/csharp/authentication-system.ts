export default [
  {
    note: 'csharp/authentication-system',
    remark: 'use-the-colour-constants',
    triggers: ['void F() { var who = new Identity { EyeColor = "blue" }; }'],
    ignores: ['void F() { var who = new Identity { EyeColor = EyeColor.Blue }; }'],
  },
  {
    note: 'csharp/authentication-system',
    remark: 'wrap-the-dictionary',
    triggers: ['void F() { return developers; }'],
    ignores: ['void F() { return new ReadOnlyDictionary<string, Identity>(developers); }'],
  },
  {
    note: 'csharp/authentication-system',
    remark: 'remove-the-setter',
    triggers: ['class C { Identity Admin { get; set; } }'],
    ignores: ['class C { Identity Admin { get; } }'],
  },
];
