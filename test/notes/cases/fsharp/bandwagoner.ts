export default [
  {
    note: 'fsharp/bandwagoner',
    remark: 'copying-with-with',
    triggers: ['let replaceCoach team coach = { team with Coach = coach }\n'],
    ignores: ['let replaceCoach team coach = createTeam team.Name coach team.Stats\n'],
  },
  {
    note: 'fsharp/bandwagoner',
    remark: 'copy-the-record-with-with',
    triggers: ['let replaceCoach team coach = createTeam team.Name coach team.Stats\n'],
    ignores: ['let replaceCoach team coach = { team with Coach = coach }\n'],
  },
  {
    note: 'fsharp/bandwagoner',
    remark: 'compare-the-records-themselves',
    triggers: ['let isSameTeam a b = a.Name = b.Name && a.Coach = b.Coach\n'],
    ignores: ['let replaceCoach team coach = { team with Coach = coach }\n'],
  },
  {
    note: 'fsharp/bandwagoner',
    remark: 'try-record-patterns',
    triggers: ['let rootForTeam t = t.Coach.FormerPlayer || t.Name = "Chicago Bulls"\n'],
    ignores: ['let replaceCoach team coach = { team with Coach = coach }\n'],
  },
];
