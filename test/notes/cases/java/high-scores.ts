export default [
  {
    note: 'java/high-scores',
    remark: 'sort-a-copy-of-the-scores',
    triggers: ['List<Integer> top() { Collections.sort(scores); return scores; }'],
    ignores: ['List<Integer> top() { var copy = new ArrayList<>(scores); Collections.sort(copy); return copy; }'],
  },
  {
    note: 'java/high-scores',
    remark: 'find-the-best-with-collections-max',
    triggers: ['Integer personalBest() { for (int s : scores) { check(s); } return best; }'],
    ignores: ['Integer personalBest() { return Collections.max(scores); }'],
  },
  {
    note: 'java/high-scores',
    remark: 'take-the-top-three-with-a-stream',
    triggers: ['List<Integer> personalTopThree() { return sorted.subList(0, Math.min(3, sorted.size())); }'],
    ignores: ['List<Integer> personalTopThree() { return scores.stream().sorted().limit(3).toList(); }'],
  },
  {
    note: 'java/high-scores',
    remark: 'keep-a-copy-of-the-list',
    triggers: ['class A { A(List<Integer> highScores) { this.scores = highScores; } }'],
    ignores: ['class A { A(List<Integer> highScores) { this.scores = List.copyOf(highScores); } }'],
  },
];
