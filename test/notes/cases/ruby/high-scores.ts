export default [
  {
    note: 'ruby/high-scores',
    remark: 'take-the-top-three-with-max',
    triggers: ['def personal_top_three\n  scores.sort.reverse[0, 3]\nend'],
    ignores: ['def personal_top_three\n  scores.max(3)\nend'],
  },
  {
    note: 'ruby/high-scores',
    remark: 'reuse-latest-and-personal-best',
    triggers: ['def latest_is_personal_best?\n  scores.last == scores.max\nend'],
    ignores: ['def latest_is_personal_best?\n  latest == personal_best\nend'],
  },
  {
    note: 'ruby/high-scores',
    remark: 'max-with-a-count',
    triggers: ['top = scores.max(3)'],
    ignores: ['top = scores.max'],
  },
];
