import type { Call, Description, Random } from '../src/adapter/index.ts';

/** `read` and `clear` have the item 0. */
export type BufferStep = [action: 'write' | 'overwrite' | 'read' | 'clear', item: number];

type Use = [capacity: number, steps: BufferStep[]];

function heldAfter(capacity: number, steps: BufferStep[]): number[] {
  let held: number[] = [];
  for (const [action, item] of steps) {
    if (action === 'clear') held = [];
    else held = action === 'read' ? held.slice(1) : [...held, item].slice(-capacity);
  }
  return held;
}

/** Steps that all succeed. Items are single digits from 1, which every track's buffer can hold. */
function someUse(random: Random, size: number, extras: BufferStep[0][]): Use {
  const capacity = random.integer(1, Math.min(size, 4));
  const steps: BufferStep[] = [];
  let written = 0;
  for (let left = random.integer(0, size + 2); left > 0; left--) {
    const { length } = heldAfter(capacity, steps);
    const actions: BufferStep[0][] = [...extras];
    if (length < capacity) actions.push('write', 'write');
    if (length > 0) actions.push('read');
    const action = random.pick(actions);
    steps.push([action, action.endsWith('write') ? 1 + (written++ % 9) : 0]);
  }
  return [capacity, steps];
}

function kindsOf(rule: string): Call<Use>['kinds'] {
  return {
    'reads and writes': { rule, draw: (random, size) => someUse(random, size, []) },
    overwrites: {
      rule: 'An overwrite replaces the oldest item if the buffer is full, and is a plain write otherwise.',
      draw: (random, size) => someUse(random, size, ['overwrite', 'overwrite']),
    },
    clearing: {
      rule: 'A cleared buffer is empty, and works like a new one.',
      draw: (random, size) => someUse(random, size, ['overwrite', 'clear']),
    },
  };
}

/** The steps, and then one read. */
const read: Call<Use> = {
  parameters: ['capacity', 'steps'],
  answer: (capacity, steps) => heldAfter(capacity, steps)[0] ?? null,
  plain: [
    [1, [['write', 1]]],
    [
      2,
      [
        ['write', 1],
        ['write', 2],
        ['overwrite', 3],
      ],
    ],
    [
      1,
      [
        ['write', 1],
        ['clear', 0],
      ],
    ],
  ],
  kinds: kindsOf('A read gives the oldest item, and an empty buffer refuses it.'),
};

/** The steps, then a write of 9, and then one read. */
const write: Call<Use> = {
  parameters: ['capacity', 'steps'],
  answer(capacity, steps) {
    const held = heldAfter(capacity, steps);
    return held.length < capacity ? (held[0] ?? 9) : null;
  },
  plain: [
    [1, []],
    [1, [['write', 1]]],
  ],
  kinds: kindsOf('A buffer refuses a write when it is full, and only then.'),
};

export default { read, write } satisfies Description;
