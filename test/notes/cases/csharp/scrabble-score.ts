export default [
  {
    note: 'csharp/scrabble-score',
    remark: 'give-the-letters-value-a-method-of-its-own',
    triggers: ["void F() { foreach (var c in w) { if (c == 'Q') sum += 10; } }"],
    ignores: ['void F() { return w.Sum(LetterValue); }'],
  },
];
