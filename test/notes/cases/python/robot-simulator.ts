export default [
  {
    note: 'python/robot-simulator',
    remark: 'turn-with-arithmetic',
    triggers: [
      'if self.direction == NORTH:\n    self.direction = EAST',
      'def turn(direction):\n    return EAST if direction == NORTH else SOUTH',
    ],
    ignores: ['self.direction = (self.direction + 1) % 4', 'direction = (direction + 1) % 4'],
  },
  {
    note: 'python/robot-simulator',
    remark: 'turning-by-arithmetic',
    triggers: ['direction = (direction + 1) % 4', 'NORTH = 1j'],
    ignores: ['def turn(direction):\n    return EAST if direction == NORTH else SOUTH'],
  },
  {
    note: 'python/robot-simulator',
    remark: 'turns-in-a-table',
    triggers: ['RIGHT = {NORTH: EAST, EAST: SOUTH}'],
    ignores: ['def turn(direction):\n    return EAST if direction == NORTH else SOUTH'],
  },
];
