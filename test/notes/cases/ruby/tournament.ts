export default [
  {
    note: 'ruby/tournament',
    remark: 'store-only-what-cannot-be-worked-out',
    triggers: ['team[:points] += 3'],
    ignores: ['points = 3 * wins + draws'],
  },
];
