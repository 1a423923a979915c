export default [
  {
    note: 'python/robot-simulator',
    remark: 'turn-with-arithmetic',
    triggers: ['if self.direction == NORTH:\n    self.direction = EAST'],
    ignores: ['self.direction = (self.direction + 1) % 4'],
  },
];
