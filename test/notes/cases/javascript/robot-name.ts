export default [
  {
    note: 'javascript/robot-name',
    remark: 'keep-the-used-names-in-a-set',
    track: 'typescript',
    triggers: ['while (Robot.used.includes(name)) retry()'],
    ignores: ['while (Robot.used.has(name)) retry()'],
  },
  {
    note: 'javascript/robot-name',
    remark: 'what-happens-when-the-names-run-out',
    track: 'typescript',
    triggers: ['do { name = draw() } while (used.has(name))'],
    ignores: ['const name = names.pop()'],
  },
  {
    note: 'javascript/robot-name',
    remark: 'keep-the-used-names-in-a-set',
    triggers: ['while (Robot.usedNames.includes(name)) name = draw();'],
    ignores: ['const isLetter = LETTERS.includes(c);'],
  },
  {
    note: 'javascript/robot-name',
    remark: 'what-happens-when-the-names-run-out',
    triggers: ['do { name = draw(); } while (used.has(name));'],
    ignores: ['const name = pool.pop();'],
  },
  {
    note: 'javascript/robot-name',
    remark: 'take-a-name-without-shifting-the-rest',
    triggers: ['const [name] = pool.splice(index, 1);'],
    ignores: ['const name = pool.pop();'],
  },
];
