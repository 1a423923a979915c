export default [
  {
    note: 'javascript/dnd-character',
    remark: 'roll-four-dice',
    triggers: ['const roll = () => 3 + Math.floor(Math.random() * 16);'],
    ignores: ['const roll = () => 1 + Math.floor(Math.random() * 6);'],
  },
  {
    note: 'javascript/dnd-character',
    remark: 'roll-four-dice',
    track: 'typescript',
    triggers: ['class C { static generateAbilityScore(): number { return Math.floor(Math.random() * 16) + 3; } }'],
    ignores: ['const roll = (): number => 1 + Math.floor(Math.random() * 6);'],
  },
  {
    note: 'javascript/dnd-character',
    remark: 'sort-the-rolls-as-numbers',
    ignores: ['rolls.sort((a, b) => b - a);'],
    fixes: [['rolls.sort();', 'rolls.sort((a, b) => a - b);']],
  },
];
