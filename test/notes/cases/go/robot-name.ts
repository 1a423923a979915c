export default [
  {
    note: 'go/robot-name',
    remark: 'retrying-slows-down-as-the-names-run-out',
    triggers: ['func f() {\nused := map[string]bool{}\nfor used[name] {\nname = randomName()\n}\n}'],
    ignores: ['func f() {\nname := names[next]\n}'],
  },
  {
    note: 'go/robot-name',
    remark: 'name-the-number-of-names',
    triggers: ['func f() {\nif len(used) == 676000 {\nstop()\n}\n}'],
    ignores: ['func f() {\nconst maxNames = 26 * 26 * 1000\n}'],
  },
];
