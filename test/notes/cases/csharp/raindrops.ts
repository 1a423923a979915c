export default [
  {
    note: 'csharp/raindrops',
    remark: 'check-each-factor-on-its-own',
    triggers: ['string s = "PlingPlang";'],
    ignores: ['string s = "Pling";'],
  },
  {
    note: 'csharp/raindrops',
    remark: 'one-check-for-each-sound',
    triggers: ['class C { void F() { s += "Plang"; } }'],
    ignores: ['class C { void F() { s = "PlingPlang"; } }'],
  },
  {
    note: 'csharp/raindrops',
    remark: 'keep-the-sounds-in-a-table',
    triggers: [
      'class C { void F() { if (n % 3 == 0) s += "Pling"; if (n % 5 == 0) s += "Plang"; if (n % 7 == 0) s += "Plong"; } }',
    ],
    ignores: ['class C { void F() { foreach (var (f, sound) in Sounds) G(f); } }'],
  },
];
