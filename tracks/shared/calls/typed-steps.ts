import type { BufferStep } from '../../../exercises/circular-buffer.ts';
import type { Student } from '../../../exercises/grade-school.ts';
import type { CallBinding } from '../../../src/adapter/index.ts';
import { spellSteps } from './steps.ts';

/** A typed language has no list of mixed pairs, so these bindings pass the steps as two lists. */

interface Script {
  /** Makes the object. */
  start: string;
  /** Takes every step. */
  loop: string;
  /** The same for one step, by its action, in which `$1` and `$2` are its arguments. */
  templates: Record<string, string>;
}

/** The loop has `$actions` and `$items`. */
export function bufferUse({ start, loop, templates }: Script, ending: string): CallBinding {
  return {
    code: [start, loop, ending].join('\n'),
    args: (capacity: number, steps: BufferStep[]) => ({
      capacity,
      actions: steps.map(([action]) => action),
      items: steps.map(([, item]) => item),
    }),
    shown: (_: number, steps: BufferStep[]) => [start, ...spellSteps(steps, templates), ending].join('\n'),
    once: true,
  };
}

/** The loop has `$names` and `$grades`, and the only action is `add`. */
export function schoolUse({ start, loop, templates }: Script, ending: string): CallBinding {
  const added = (students: Student[]): string[] =>
    spellSteps(
      students.map((student) => ['add', ...student]),
      templates,
    );
  return {
    code: [start, loop, ending].join('\n'),
    args: (students: Student[], grade?: number) => ({
      names: students.map(([name]) => name),
      grades: students.map(([, level]) => level),
      ...(grade !== undefined && { grade }),
    }),
    shown: (students: Student[]) => [start, ...added(students), ending].join('\n'),
  };
}
