export default [
  {
    note: 'python/dnd-character',
    remark: 'round-the-modifier-down-with',
    triggers: ['def modifier(n):\n    return round((n - 10) / 2)'],
    ignores: ['def modifier(n):\n    return (n - 10) // 2'],
  },
  {
    note: 'python/dnd-character',
    remark: 'roll-four-dice-and-keep-three',
    triggers: ['score = random.randint(3, 18)'],
    ignores: ['die = random.randint(1, 6)'],
  },
  {
    note: 'python/dnd-character',
    remark: 'the-best-three-of-four',
    triggers: ['sum(r) - min(r)', 'score = sum(sorted(rolls)[1:])'],
    ignores: ['score = random.randint(3, 18)'],
  },
];
