export default [
  {
    note: 'rust/high-scores',
    remark: 'from-a-reference-to-a-value-with-copied',
    triggers: [
      'fn f() { self.scores.last().map(|s| *s) }',
      'fn f() { match self.scores.last() { Some(s) => Some(*s), None => None } }',
      'fn f() { o.map(|&item| item) }',
      'fn f() { o.last().cloned() }',
      'fn f() { o.max().cloned() }',
    ],
    ignores: ['fn f() { self.scores.last().copied() }'],
  },
  {
    note: 'rust/high-scores',
    remark: 'try-borrowing-the-scores',
    triggers: ['struct HighScores { scores: Vec<u32> }'],
    ignores: ["struct HighScores<'a> { scores: &'a [u32] }"],
  },
  {
    note: 'rust/high-scores',
    remark: 'the-best-score-needs-no-sorting',
    triggers: ['fn personal_best(&self) { v.sort(); }'],
    ignores: ['fn personal_best(&self) { v.iter().max(); }'],
  },
  {
    note: 'rust/high-scores',
    remark: 'truncate-copes-with-short-lists',
    triggers: ['fn personal_top_three(&self) { if v.len() > 3 { cut(); } }'],
    ignores: ['fn personal_top_three(&self) { v.truncate(3); }'],
  },
  {
    note: 'rust/high-scores',
    remark: 'the-empty-list-needs-no-check',
    triggers: ['fn latest(&self) { if v.is_empty() { None } else { Some(v[0]) } }'],
    ignores: ['fn latest(&self) { v.last().copied() }'],
  },
  {
    note: 'rust/high-scores',
    remark: 'borrowed-scores',
    triggers: ["struct HighScores<'a> { scores: &'a [u32] }"],
    ignores: ['struct HighScores { scores: Vec<u32> }'],
  },
  {
    note: 'rust/high-scores',
    remark: 'options-passed-straight-on',
    triggers: ['fn f() { v.last().copied() }'],
    ignores: ['fn f() { Some(v[0]) }'],
  },
];
