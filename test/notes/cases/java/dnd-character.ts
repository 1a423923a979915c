export default [
  {
    note: 'java/dnd-character',
    remark: 'roll-each-ability-once',
    triggers: ['int getStrength() { return ability(rollDice()); }'],
    ignores: ['int getStrength() { return strength; }'],
  },
  {
    note: 'java/dnd-character',
    remark: 'round-down-with-floordiv',
    ignores: ['int modifier(int n) { return Math.floorDiv(n - 10, 2); }'],
    fixes: [
      [
        'int modifier(int n) { return (int) Math.floor((n - 10) / 2.0); }',
        'int modifier(int n) { return Math.floorDiv(n - 10, 2); }',
      ],
    ],
  },
  {
    note: 'java/dnd-character',
    remark: 'roll-with-nextint',
    triggers: ['int die = (int) (Math.random() * 6) + 1;'],
    ignores: ['int die = random.nextInt(6) + 1;'],
  },
  {
    note: 'java/dnd-character',
    remark: 'keep-one-random',
    triggers: ['int roll() { return new Random().nextInt(6); }'],
    ignores: ['class Dice { private final Random random = new Random(); }'],
  },
  {
    note: 'java/dnd-character',
    remark: 'floordiv',
    triggers: ['int m = Math.floorDiv(n - 10, 2);'],
    ignores: ['int m = (n - 10) / 2;'],
  },
];
