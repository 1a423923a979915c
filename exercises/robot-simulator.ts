import type { Call, Description } from '../src/adapter/index.ts';
import { LONG_TEXT } from './shared/text.ts';

type Trip = [x: number, y: number, direction: string, instructions: string];

const DIRECTIONS = ['north', 'east', 'south', 'west'];

function answer(...[x, y, direction, instructions]: Trip): [number, number, string] {
  let facing = DIRECTIONS.indexOf(direction);
  for (const instruction of instructions) {
    if (instruction !== 'A') facing = (facing + (instruction === 'R' ? 1 : 3)) % 4;
    else if (facing % 2 === 0) y += 1 - facing;
    else x += 2 - facing;
  }
  return [x, y, DIRECTIONS[facing] ?? direction];
}

/** The answer is where the robot ends, and which way it faces. */
const move: Call<Trip> = {
  parameters: ['x', 'y', 'direction', 'instructions'],
  answer,
  plain: [
    [7, 3, 'north', 'RAALAL'],
    [2, -7, 'east', 'RRAAAAALA'],
  ],
  kinds: {
    trips: {
      rule: 'The robot turns on the spot, and advances one square the way it faces.',
      draw: (random, size) => [
        random.integer(-size, size),
        random.integer(-size, size),
        random.pick(DIRECTIONS),
        random.text(random.integer(1, 2 * size), random.pick(['LRA', 'LLA', 'RRA'])),
      ],
    },
  },
  sized: {
    'long trip': {
      input: (size, random) => [0, 0, 'north', random.text(size, 'LRAA')],
      ...LONG_TEXT,
      unit: 'instructions',
    },
  },
};

export default { move } satisfies Description;
