import type { BufferStep } from '../../exercises/circular-buffer.ts';
import type { CallBinding, Caller } from '../../src/adapter/index.ts';
import { spellSteps } from '../shared/calls/steps.ts';

function bufferUse(...ending: string[]): CallBinding {
  const start = 'buffer = CircularBuffer($capacity)';
  const templates = {
    read: 'buffer.read()',
    clear: 'buffer.clear()',
    write: 'buffer.write("$1")',
    overwrite: 'buffer.overwrite("$1")',
  };
  const loop = 'for action, item in $steps: getattr(buffer, action)(*[str(item)] * bool(item))';
  return {
    code: [start, loop, ...ending].join('\n'),
    shown: (_: number, steps: BufferStep[]) => [start, ...spellSteps(steps, templates), ...ending].join('\n'),
    answer: (item: number | null) => item && String(item),
    refusal: 'BufferError',
    once: true,
  };
}

/** By convention a call is a function with its name in snake case, and it refuses with a `ValueError`. */
export const BINDINGS: Caller['bindings'] = {
  'circular-buffer': {
    calls: { read: bufferUse('buffer.read()'), write: bufferUse('buffer.write("9")', 'buffer.read()') },
  },
  sublist: {
    calls: {
      sublist: { constants: { equal: 'EQUAL', unequal: 'UNEQUAL', sublist: 'SUBLIST', superlist: 'SUPERLIST' } },
    },
  },
};
