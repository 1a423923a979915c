export default [
  {
    note: 'swift/etl',
    remark: 'naming-the-score-and-its-letters',
    triggers: ['for (score, letters) in old { add(score, letters) }'],
    ignores: ['for entry in old { add(entry.key, entry.value) }'],
  },
  {
    note: 'swift/etl',
    remark: 'take-each-entry-apart',
    triggers: ['for entry in old { add(entry.key, entry.value) }'],
    ignores: ['for (score, letters) in old { add(score, letters) }'],
  },
];
