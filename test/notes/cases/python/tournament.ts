export default [
  {
    note: 'python/tournament',
    remark: 'let-a-format-specification-line-up-the-columns',
    triggers: ['row = name.ljust(31)', 'padding = " " * (31 - len(name))'],
    ignores: ['row = f"{name:<31}"'],
  },
  {
    note: 'python/tournament',
    remark: 'sort-by-points-and-name-at-once',
    triggers: ['def rank(teams):\n    return sorted(sorted(teams), key=points, reverse=True)'],
    ignores: ['def rank(teams):\n    return sorted(teams, key=lambda team: (-team.points, team.name))'],
  },
  {
    note: 'python/tournament',
    remark: 'store-only-what-cannot-be-worked-out',
    triggers: ['team["points"] += 3'],
    ignores: ['points = 3 * wins + draws'],
  },
];
