export default [
  {
    note: 'csharp/scrabble-score',
    remark: 'give-the-letters-value-a-method-of-its-own',
    triggers: ["void F() { foreach (var c in w) { if (c == 'Q') sum += 10; } }"],
    ignores: ['void F() { return w.Sum(LetterValue); }'],
  },
  {
    note: 'csharp/scrabble-score',
    remark: 'the-letters-added-up-with-sum',
    triggers: ['class C { void F() { var n = word.Sum(Value); } }'],
    ignores: ['class C { void F() { G(); } }'],
  },
];
