export default [
  {
    note: 'csharp/protein-translation',
    remark: 'give-the-look-up-a-place-of-its-own',
    triggers: ['void F() { foreach (var c in cs) { switch (c) { case "AUG": break; } } }'],
    ignores: ['string F() => c switch { "AUG" => "Methionine" };'],
  },
];
