export default [
  {
    note: 'csharp/scrabble-score',
    remark: "Give the letter's value a method of its own",
    triggers: ["void F() { foreach (var c in w) { if (c == 'Q') sum += 10; } }"],
    ignores: ['void F() { return w.Sum(LetterValue); }'],
  },
];
