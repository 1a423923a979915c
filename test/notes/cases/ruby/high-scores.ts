export default [
  {
    note: 'ruby/high-scores',
    remark: 'Take the top three with max',
    triggers: ['def personal_top_three\n  scores.sort.reverse[0, 3]\nend'],
    ignores: ['def personal_top_three\n  scores.max(3)\nend'],
  },
  {
    note: 'ruby/high-scores',
    remark: 'Reuse latest and personal_best',
    triggers: ['def latest_is_personal_best?\n  scores.last == scores.max\nend'],
    ignores: ['def latest_is_personal_best?\n  latest == personal_best\nend'],
  },
  {
    note: 'ruby/high-scores',
    remark: 'Max with a count',
    triggers: ['top = scores.max(3)'],
    ignores: ['top = scores.max'],
  },
];
