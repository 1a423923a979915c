import type { BufferStep } from '../../exercises/circular-buffer.ts';
import type { CallBinding, Caller } from '../../src/adapter/index.ts';
import { spellSteps } from '../shared/calls/steps.ts';

function bufferUse(refusal: string, ...ending: string[]): CallBinding {
  const start = 'buffer = CircularBuffer.new($capacity)';
  const templates = {
    read: 'buffer.read',
    clear: 'buffer.clear',
    write: "buffer.write('$1')",
    overwrite: "buffer.write!('$1')",
  };
  const loop =
    "$steps.each { |action, item| buffer.public_send(action.sub('overwrite', 'write!'), *(item.to_s if item > 0)) }";
  return {
    code: [start, loop, ...ending].join('\n'),
    shown: (_: number, steps: BufferStep[]) => [start, ...spellSteps(steps, templates), ...ending].join('\n'),
    answer: (item: number | null) => item && String(item),
    refusal: `CircularBuffer::${refusal}`,
    once: true,
  };
}

/** By convention a call is a method of the module named after the exercise, and it refuses with an `ArgumentError`. */
export const BINDINGS: Caller['bindings'] = {
  'circular-buffer': {
    calls: {
      read: bufferUse('BufferEmptyException', 'buffer.read'),
      write: bufferUse('BufferFullException', "buffer.write('9')", 'buffer.read'),
    },
  },
  'perfect-numbers': { calls: { classify: 'PerfectNumber.classify($number)' } },
};
