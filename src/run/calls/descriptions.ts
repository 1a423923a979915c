import { BUNDLED_DESCRIPTIONS } from '../../../exercises/index.ts';
import type { Description } from '../../adapter/index.ts';
import { findOwnFile, invalidDescription, loadOwnFile } from './own-files.ts';

export interface FoundDescription {
  description: Description;
  /** What to call it in a message. */
  origin: string;
}

export function isDescribed(exercise: string): boolean {
  return Object.hasOwn(BUNDLED_DESCRIPTIONS, exercise) || findOwnFile(exercise) !== undefined;
}

/** The mentor's own description wins over the bundled one. */
export async function findDescription(exercise: string): Promise<FoundDescription | undefined> {
  const own = await loadOwnFile(exercise);
  if (own) return { description: checkDescription(own.exported, own.path), origin: own.path };
  const load = Object.hasOwn(BUNDLED_DESCRIPTIONS, exercise) ? BUNDLED_DESCRIPTIONS[exercise] : undefined;
  return load && { description: (await load()).default, origin: `xr's description of ${exercise}` };
}

/** A description from outside xr, which no compiler has checked. */
function checkDescription(candidate: unknown, origin: string): Description {
  const calls = Object.entries((candidate ?? {}) as Record<string, Partial<Description[string]> | undefined>);
  if (calls.length === 0) throw invalidDescription(origin, 'its default export has no calls.');
  for (const [name, call] of calls) {
    const problem = problemOf(call ?? {});
    if (problem) throw invalidDescription(origin, `the call \`${name}\` needs ${problem}.`);
  }
  return candidate as Description;
}

function problemOf({ parameters, answer, plain, kinds }: Partial<Description[string]>): string | undefined {
  if (!Array.isArray(parameters)) return 'a list of `parameters`';
  if (typeof answer !== 'function') return 'an `answer` function';
  if (!Array.isArray(plain) || plain.length === 0 || !plain.every(Array.isArray))
    return 'some `plain` inputs, each a list of arguments';
  const isKind = (kind: Description[string]['kinds'][string] | undefined): boolean =>
    typeof kind?.rule === 'string' && typeof (kind.draw ?? kind.all) === 'function';
  return kinds && Object.values(kinds).every(isKind) ? undefined : '`kinds`, each with a `rule` and `draw` or `all`';
}
