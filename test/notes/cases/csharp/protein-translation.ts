export default [
  {
    note: 'csharp/protein-translation',
    remark: 'give-the-look-up-a-place-of-its-own',
    triggers: [
      'void F() { foreach (var c in cs) { switch (c) { case "AUG": break; } } }',
      'class C { void F() { foreach (var c in codons) { if (c == "AUG") G(1); else if (c == "UGG") G(2); } } }',
    ],
    ignores: ['string F() => c switch { "AUG" => "Methionine" };'],
  },
  {
    note: 'csharp/protein-translation',
    remark: 'codons-from-chunk',
    triggers: ['class C { void F() { var c = s.Chunk(3); } }'],
    ignores: ['class C { void F() { G(); } }'],
  },
  {
    note: 'csharp/protein-translation',
    remark: 'cut-the-strand-with-chunk',
    triggers: ['class C { string F(string s) => s.Substring(0, 3); }'],
    ignores: ['class C { object F(string s) => s.Chunk(3); }'],
  },
];
