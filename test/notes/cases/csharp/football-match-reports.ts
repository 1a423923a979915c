export default [
  {
    note: 'csharp/football-match-reports',
    remark: 'switch-on-the-type-itself',
    triggers: ['void F() { var t = report.GetType().ToString(); }'],
    ignores: ['void F() { switch (report) { case Foul foul: break; } }'],
  },
  {
    note: 'csharp/football-match-reports',
    remark: 'let-the-incident-describe-itself',
    triggers: ['class PlayAnalyzer { string F() => "The referee deemed a foul."; }'],
    ignores: ['class Foul { string F() => "The referee deemed a foul."; }'],
  },
  {
    note: 'csharp/football-match-reports',
    remark: 'let-the-cases-share-a-result',
    triggers: [
      'string F() => n switch { 6 => "midfielder", 7 => "midfielder" };',
      'class C { void F() { switch (n) { case 6: return "midfielder"; case 7: return "midfielder"; } } }',
      'class C { void F() { return n switch { 6 => "midfielder", 7 => "midfielder" }; } }',
    ],
    ignores: ['string F() => n switch { 6 or 7 => "midfielder" };'],
  },
];
