import { diffArrays } from 'diff';
import { plural } from '../../base/text/format.ts';
import { harmlessLine } from '../../base/text/harmless.ts';
import { blobId } from '../../exercism/track-repo/blobs.ts';
import { META_CONFIG } from '../../exercism/track-repo/config.ts';
import type { TrackExercise } from '../../exercism/track-repo/exercise.ts';
import { textOf } from './input.ts';

const MIN_SIMILARITY = 0.5;
const SKIP_MARK = /skip|ignore|disable|pending|\bx(?:test|it|describe)\b|EXERCISM_RUN_ALL_TESTS|#endif/i;

const ONLY_LAYOUT = 'only its layout';
const ONLY_SKIPS = 'only which tests are skipped';

export interface Original {
  bytes: Buffer;
  /** What was changed, in a few words. Absent if only the encoding or the blanks at the ends differ. */
  difference?: string;
  /** The change may alter what the tests check. */
  isSubstantial: boolean;
}

/** The version of a file that a changed text most likely came from. Undefined unless every version can be read. */
export async function closestOriginal(
  exercise: TrackExercise,
  path: string,
  text: string,
  config: Buffer,
): Promise<Original | undefined> {
  const versions = exercise.history.get(path) ?? [];
  const contents = await exercise.readVersions(versions.map(({ id }) => id));
  if (contents.size < versions.length) return undefined;
  const ranked = versions
    .map(({ id }) => ({ id, likeness: lineSimilarity(textOf(contents.get(id)), text) }))
    .sort((a, b) => b.likeness - a.likeness);
  // A file that was rewritten resembles no version, and the least unlike could be for another interface.
  const [best] = ranked;
  const id = best && best.likeness >= MIN_SIMILARITY ? best.id : versionBeside(exercise, path, config);
  const bytes = contents.get(id ?? '');
  if (!bytes) return undefined;
  const difference = describeDifference(textOf(bytes), text);
  return { bytes, difference, isSubstantial: ![undefined, ONLY_LAYOUT, ONLY_SKIPS].includes(difference) };
}

function linesOf(text: string): string[] {
  return text.split('\n').flatMap((line) => line.trim() || []);
}

/** The share of their lines that two texts have in common, from 0 to 1. */
export function lineSimilarity(one: string, other: string): number {
  const [ours, theirs] = [linesOf(one), linesOf(other)];
  const unmatched = new Map<string, number>();
  for (const line of ours) unmatched.set(line, (unmatched.get(line) ?? 0) + 1);
  const shared = theirs.filter((line) => {
    const left = unmatched.get(line) ?? 0;
    unmatched.set(line, left - 1);
    return left > 0;
  });
  return (2 * shared.length) / (ours.length + theirs.length || 1);
}

/** The file's last version while the exercise had this configuration. */
function versionBeside(exercise: TrackExercise, path: string, config: Buffer): string | undefined {
  const configs = exercise.history.get(META_CONFIG) ?? [];
  const isCurrent = blobId(config) === exercise.ids.get(META_CONFIG);
  const successor = configs[configs.findIndex(({ id }) => id === blobId(config)) - 1];
  const versions = exercise.history.get(path) ?? [];
  const earlier = !isCurrent && successor && versions.find(({ since }) => since < successor.since)?.id;
  return earlier || exercise.ids.get(path) || versions[0]?.id;
}

export function describeDifference(original: string, changed: string): string | undefined {
  if (original.trim() === changed.trim()) return undefined;
  const parts = diffArrays(linesOf(original), linesOf(changed), { maxEditLength: 2000 });
  if (!parts) return 'most of its lines';
  const added = parts.flatMap((part) => (part.added ? part.value : []));
  const removed = parts.flatMap((part) => (part.removed ? part.value : []));
  if (added.length + removed.length === 0) return ONLY_LAYOUT;
  const isSwitch = (line: string): boolean =>
    SKIP_MARK.test(line) || (/^(test|it|describe)/.test(line) && removed.includes(`x${line}`));
  if ([...added, ...removed].every(isSwitch)) return ONLY_SKIPS;
  const counts = [
    ...(added.length > 0 ? [`${plural(added.length, 'line')} added`] : []),
    ...(removed.length > 0 ? [`${removed.length} removed`] : []),
  ];
  const sample = [...added, ...removed].find((line) => !isSwitch(line)) ?? '';
  return `${counts.join(', ')}, such as "${harmlessLine(sample.length > 60 ? `${sample.slice(0, 59)}…` : sample)}"`;
}
