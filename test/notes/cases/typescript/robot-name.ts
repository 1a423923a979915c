export default [
  {
    note: 'typescript/robot-name',
    remark: 'keep-the-used-names-in-a-set',
    triggers: ['while (Robot.used.includes(name)) retry()'],
    ignores: ['while (Robot.used.has(name)) retry()'],
  },
  {
    note: 'typescript/robot-name',
    remark: 'what-happens-when-the-names-run-out',
    triggers: ['do { name = draw() } while (used.has(name))'],
    ignores: ['const name = names.pop()'],
  },
];
