import { existsSync } from 'node:fs';
import { unableError, usageError, XrError } from '../../../base/errors.ts';
import { harmlessLine } from '../../../base/text/harmless.ts';
import { nearest } from '../../../base/text/nearest.ts';
import { type TrackExercise, trackExercise } from '../../../exercism/track-repo/exercise.ts';
import { ownSolutionDir } from '../../../workspace/solutions.ts';
import { AGAINST_KEYWORDS } from './against.ts';
import type { Candidate } from './candidate.ts';
import { allOthers, candidateFolder, mine, named, previous, subjectItself } from './downloaded.ts';
import { beforeTheEdit } from './edits.ts';
import { example, whyNoExample } from './example.ts';
import type { BenchSubject } from './reference-folder.ts';

// These errors mean a wrong command, and not a missing solution.
const MISTAKES = ['usage', 'different_exercise'];
const COMMUNITY = /^community(?::(.*))?$/;
const DEFAULT_COMMUNITY_SOLUTIONS = 5;
const MAX_COMMUNITY_SOLUTIONS = 24;

/**
 * The solution in question, then each that `--against` names: by default the download that it is an edit of, `mine` and
 * `previous`, if they exist. One that is missing is named and passed over, unless all are.
 */
export async function findCandidates(
  subject: BenchSubject,
  against: string[] | undefined,
  warn: (message: string) => void,
): Promise<Candidate[]> {
  const { solution } = subject;
  const found = [subjectItself(solution)];
  if (!against) found.push(...beforeTheEdit(subject), ...mine(solution, false), ...previous(solution, false));
  const missing = new Map<string, XrError>();
  for (const word of new Set(against)) {
    try {
      found.push(...(await findNamed(subject, word)));
    } catch (error) {
      if (!(error instanceof XrError) || MISTAKES.includes(error.code)) throw error;
      missing.set(word, error);
    }
  }
  for (const [word, error] of missing) {
    if (found.length === 1) throw error;
    warn(`--against ${harmlessLine(word)} is left out. ${error.message}`);
  }

  const key = (candidate: Candidate): string | undefined => candidateFolder(candidate) ?? candidate.url;
  // Naming the solution itself is allowed, since it shows what noise alone does.
  const isRepeat = (candidate: Candidate, index: number): boolean =>
    found.slice(candidate.required ? 1 : 0, index).some((earlier) => key(earlier) === key(candidate));
  return found.filter((candidate, index) => !isRepeat(candidate, index));
}

async function findNamed(subject: BenchSubject, word: string): Promise<Candidate[]> {
  const { solution } = subject;
  const { track, exercise } = solution;
  const title = `${track}/${exercise}`;
  if (word === 'none') return [];
  if (word === 'mine') {
    const where = ownSolutionDir(track, exercise);
    return insist(mine(solution, true), `You have no solution of your own in ${where}. Download yours there first.`);
  }
  if (word === 'previous') {
    const problem = 'xr has kept no earlier iteration of this solution. It keeps each one that it downloads.';
    return insist(previous(solution, true), problem);
  }
  if (word === 'all') {
    const problem = `No other solution of ${title} is in the workspace. Get one with: xr download UUID`;
    return insist(allOthers(solution), problem);
  }
  if (word === 'example') {
    const inTrack = await requireTrackExercise(subject);
    const found = await example(subject, inTrack, true);
    return found.length > 0 ? found : insist(found, await whyNoExample(inTrack));
  }
  if (word === 'approaches') {
    const { approaches } = await import('./approaches.ts');
    const found = await approaches(subject, await requireTrackExercise(subject));
    return insist(found, `The track describes no approaches to ${title}. Try --against example or community.`);
  }
  if (COMMUNITY.test(word)) {
    const { community } = await import('./community.ts');
    const found = await community(subject, communityCount(word));
    return insist(found, `Nobody else has published a solution of ${title}. Try --against example.`);
  }
  refuseMistyped(word);
  return [await named(solution, word)];
}

function communityCount(word: string): number {
  const text = COMMUNITY.exec(word)?.[1] ?? `${DEFAULT_COMMUNITY_SOLUTIONS}`;
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MAX_COMMUNITY_SOLUTIONS) return Number(text);
  throw usageError('usage', `--against ${word} needs a number from 1 to ${MAX_COMMUNITY_SOLUTIONS}, as in community:3`);
}

function refuseMistyped(word: string): void {
  const [, stem = '', count = ''] = /^([a-z]+)(:\d+)?$/i.exec(word) ?? [];
  if (!stem || existsSync(word)) return;
  const meant = nearest(stem, AGAINST_KEYWORDS);
  const advice = meant
    ? `Did you mean ${meant}${meant === 'community' ? count : ''}?`
    : `It also takes: ${AGAINST_KEYWORDS.join(', ')}.`;
  // A uuid may by chance be all letters.
  if (stem.length < 32)
    throw usageError('invalid_target', `--against ${word} is neither a uuid nor a folder. ${advice}`);
}

async function requireTrackExercise({ solution: { track, exercise } }: BenchSubject): Promise<TrackExercise> {
  const found = await trackExercise(track, exercise);
  if (found) return found;
  const problem = `xr found no ${exercise} in the ${track} track's repository, or could not reach it.`;
  throw unableError('no_reference', `${problem} Check the settings track-repos and offline: xr config`);
}

function insist(found: Candidate[], problem: string): Candidate[] {
  if (found.length === 0) throw usageError('nothing_to_compare', problem);
  return found;
}
