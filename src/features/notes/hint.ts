import { messageOf } from '../../base/errors.ts';
import { setting } from '../../base/settings/read.ts';
import type { Solution } from '../../workspace/solution.ts';
import { hasNote, nameOf } from './library.ts';

/** The line after a test run. Whatever is wrong with the notes, the verdict stands. */
export function noteHint({ track, exercise }: Solution): string {
  const name = { track, topic: exercise };
  try {
    if (hasNote(name)) return `There is a note on this exercise: xr note ${nameOf(name)}`;
    return setting('track-repos') === 'off'
      ? `No note on this exercise yet: xr note edit ${nameOf(name)}`
      : `For what the track has on this exercise: xr note ${nameOf(name)}`;
  } catch (error) {
    return `The notes could not be read: ${messageOf(error)}`;
  }
}
