export default [
  {
    note: 'typescript/robot-name',
    remark: 'Keep the used names in a Set',
    triggers: ['while (Robot.used.includes(name)) retry()'],
    ignores: ['while (Robot.used.has(name)) retry()'],
  },
  {
    note: 'typescript/robot-name',
    remark: 'What happens when the names run out?',
    triggers: ['do { name = draw() } while (used.has(name))'],
    ignores: ['const name = names.pop()'],
  },
];
