export default [
  {
    note: 'csharp/high-scores',
    remark: 'sort-a-copy',
    triggers: ['void F() { _scores = list; _scores.Sort(); }'],
    ignores: ['void F() { var copy = _scores.ToList(); copy.Sort(); }'],
  },
  {
    note: 'csharp/high-scores',
    remark: 'let-linq-pick-the-scores',
    triggers: ['void F() { foreach (var s in scores) Go(s); }'],
    ignores: ['void F() { return scores.Max(); }'],
  },
  {
    note: 'csharp/high-scores',
    remark: 'hand-out-a-copy',
    triggers: ['class C { List<int> Scores() => _scores; }'],
    ignores: ['class C { List<int> Scores() => _scores.ToList(); }'],
  },
];
