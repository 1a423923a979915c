// What each student has been told on any exercise, so that a habit need not be raised on every one.
import { join } from 'node:path';
import { dataDir } from '../../../base/system/paths.ts';
import { readRecord, writeRecord } from '../../../base/system/records.ts';
import { digest } from '../../../base/text/digest.ts';
import { ANONYMOUS } from '../../../exercism/mentoring/conversation.ts';
import type { Solution } from '../../../workspace/solution.ts';

const VERSION = 1;

/** By exercise: the keys of the points. */
type Given = Record<string, string[]>;

/** By the key of a point: another exercise of the track on which this student was given it. */
export function pointsGivenElsewhere(solution: Solution): Map<string, string> {
  const others = Object.entries(givenTo(solution)).filter(([exercise]) => exercise !== solution.exercise);
  return new Map(others.flatMap(([exercise, keys]) => keys.map((key) => [key, exercise] as const)));
}

export function addPointsGiven(solution: Solution, keys: string[]): void {
  const [file, given] = [fileOf(solution), givenTo(solution)];
  const all = [...new Set([...(given[solution.exercise] ?? []), ...keys])];
  if (file && keys.length > 0) writeRecord(file, VERSION, { given: { ...given, [solution.exercise]: all } });
}

function givenTo(solution: Solution): Given {
  const file = fileOf(solution);
  const given = file && readRecord<{ given: Given }>(file, VERSION)?.given;
  return Object.fromEntries(Object.entries(given || {}).filter(([, keys]) => Array.isArray(keys)));
}

function fileOf({ handle, track }: Solution): string | undefined {
  if (!handle || handle.startsWith(ANONYMOUS)) return undefined;
  return join(dataDir(), 'students', `${digest([handle.toLowerCase(), track])}.json`);
}
