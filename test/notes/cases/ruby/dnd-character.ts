export default [
  {
    note: 'ruby/dnd-character',
    remark: 'roll-four-dice-and-keep-three',
    triggers: ['score = rand(3..18)'],
    ignores: ['die = rand(1..6)'],
  },
  {
    note: 'ruby/dnd-character',
    remark: 'keep-the-best-three-with-max',
    triggers: ['score = rolls.sort.drop(1).sum'],
    ignores: ['score = rolls.max(3).sum'],
  },
  {
    note: 'ruby/dnd-character',
    remark: 'give-rand-the-range',
    ignores: ['die = rand(1..6)'],
    fixes: [
      ['die = rand(6) + 1', 'die = rand(1..6)'],
      ['1 + rand(6)', 'rand(1..6)'],
    ],
  },
  {
    note: 'ruby/dnd-character',
    remark: 'a-die-as-a-range',
    triggers: ['die = rand(1..6)'],
    ignores: ['die = rand(6)'],
  },
];
