export default [
  {
    note: 'csharp/robot-simulator',
    remark: 'turn-with-arithmetic',
    triggers: [
      'class C { object[] all = { Direction.North, Direction.North, Direction.North, Direction.North, Direction.North }; }',
    ],
    ignores: ['class C { Direction Right() => (Direction)(((int)d + 1) % 4); }'],
  },
];
