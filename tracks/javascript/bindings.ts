import type { BufferStep } from '../../exercises/circular-buffer.ts';
import type { CallBinding, Caller } from '../../src/adapter/index.ts';
import { spellSteps } from '../shared/calls/steps.ts';

function bufferUse(...ending: string[]): CallBinding {
  const start = 'const buffer = new CircularBuffer($capacity)';
  const templates = {
    read: 'buffer.read()',
    clear: 'buffer.clear()',
    write: "buffer.write('$1')",
    overwrite: "buffer.forceWrite('$1')",
  };
  const loop = "for (const [action, item] of $steps) buffer[action.replace('overwrite', 'forceWrite')](String(item))";
  return {
    code: [start, loop, ...ending].join('\n'),
    shown: (_: number, steps: BufferStep[]) => [start, ...spellSteps(steps, templates), ...ending].join('\n'),
    answer: (item: number | null) => item && String(item),
    once: true,
  };
}

/** By convention a call is a function of the same name, and it refuses by throwing. */
export const BINDINGS: Caller['bindings'] = {
  acronym: { calls: { abbreviate: 'parse($phrase)' } },
  'circular-buffer': {
    calls: { read: bufferUse('buffer.read()'), write: bufferUse("buffer.write('9')", 'buffer.read()') },
  },
  sublist: {
    calls: {
      sublist: { code: 'new List($one).compare(new List($two))', answer: (relation: string) => relation.toUpperCase() },
    },
  },
};
