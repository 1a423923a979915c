import { join } from 'node:path';
import { XrError } from '../../base/errors.ts';
import { readCacheRecord, writeCacheRecord } from '../../base/system/cache-records.ts';
import { cacheDir } from '../../base/system/paths.ts';
import { progress } from '../../base/terminal/output.ts';
import { digest } from '../../base/text/digest.ts';
import { harmlessLine } from '../../base/text/harmless.ts';
import { type TrackExercise, trackExercise } from '../../exercism/track-repo/exercise.ts';
import { buildCallHarness } from '../../run/calls/harness.ts';
import { ownExercisesStamp } from '../../run/calls/own-files.ts';
import { textOf } from '../../run/input/input.ts';
import { openWorkbench, type WorkbenchOptions } from '../../run/workbench/workbench.ts';
import { exerciseFiles } from '../../workspace/files.ts';
import type { Solution } from '../../workspace/solution.ts';
import { DEFAULT_SEED } from '../fuzz/fuzz-solution.ts';
import { search } from '../fuzz/search.ts';
import { type DescribedCases, describedSolution } from './build/described-cases.ts';
import { timingSettings } from './build/timing-settings.ts';
import { approaches } from './choose/approaches.ts';
import type { Candidate } from './choose/candidate.ts';
import { example, whyNoExample } from './choose/example.ts';
import type { BenchSubject } from './choose/reference-folder.ts';
import { startStopwatch } from './common/clock.ts';
import { fitExponent, mean } from './conclude/statistics.ts';
import type { Ladder } from './measure/ladder.ts';
import { quickClimb } from './measure/quick-climb.ts';

const RANKING_VERSION = 1;
const MAX_RACE_SECONDS = 60;

/** One of the track's solutions that the oracle accepts. */
interface Entrant {
  url?: string;
  /** Its place among the candidate's `versions`. */
  version: number;
  /** A solution that follows more of the rules wins over a faster one. */
  rulesIgnored: number;
  /** The mean logarithm of its time at the largest sizes. */
  score: number;
}

/**
 * The track's solutions to compare with by default, the best first. The last is the example as it is, for when there
 * is no oracle to judge by, or none of the others passes the student's tests.
 */
export async function referencesByMerit(
  subject: BenchSubject,
  described: DescribedCases | undefined,
  options: WorkbenchOptions,
): Promise<Candidate[]> {
  const exercise = await trackExercise(subject.solution.track, subject.solution.exercise);
  if (!exercise) return [];
  const lastResort = await example(subject, exercise, false);
  const entries = async (): Promise<Candidate[]> => [
    ...(await example(subject, exercise, false)),
    ...(await approaches(subject, exercise)),
  ];
  const all = described ? await entries() : [];
  const isContest = all.length > lastResort.length;
  const ranking =
    described && isContest
      ? await remembered(subject, exercise, async () => race(await entries(), subject, described, options))
      : [];
  const ranked = ranking.flatMap(({ url, version }) => {
    const candidate = all.find((one) => one.url === url);
    return candidate ? { ...candidate, versions: onlyVersion(candidate, version) } : [];
  });
  if (ranked.length + lastResort.length === 0) options.warn(await whyNoExample(exercise));
  return [...ranked, ...lastResort];
}

/** The ranking holds for as long as the track's exercise and the student's version of its tests are the same. */
async function remembered(
  subject: BenchSubject,
  exercise: TrackExercise,
  rank: () => Promise<Entrant[]>,
): Promise<Entrant[]> {
  const tests = exerciseFiles(subject.solution, subject.adapter).test.map((path) => textOf(subject.files.get(path)));
  const key = digest([[...exercise.ids], tests, ownExercisesStamp()]);
  const file = join(cacheDir(), 'references', exercise.track, exercise.slug, `ranking-${key}.json`);
  const kept = readCacheRecord<{ ranking: Entrant[] }>(file, RANKING_VERSION)?.ranking;
  if (Array.isArray(kept)) return kept;
  const ranking = await rank();
  writeCacheRecord(file, RANKING_VERSION, { ranking });
  return ranking;
}

async function race(
  candidates: Candidate[],
  subject: BenchSubject,
  described: DescribedCases,
  options: WorkbenchOptions,
): Promise<Entrant[]> {
  const elapsed = startStopwatch();
  const entrants: Entrant[] = [];
  for (const [index, { url, labels, versions }] of candidates.entries()) {
    let version = 0;
    for await (const solution of versions) {
      if (elapsed() > MAX_RACE_SECONDS) break;
      progress(
        `Finding the track's best solution, once: ${index + 1} of ${candidates.length}, ${harmlessLine(labels[0] ?? '')}…`,
      );
      const merit = await meritOf(solution, subject, described, options);
      if (typeof merit === 'object') entrants.push({ url, version, ...merit });
      if (merit !== 'no-fit') break;
      version++;
    }
  }
  return entrants.sort((a, b) => a.rulesIgnored - b.rulesIgnored || a.score - b.score);
}

async function meritOf(
  solution: Solution,
  { adapter, benchmarker }: BenchSubject,
  described: DescribedCases,
  options: WorkbenchOptions,
): Promise<Pick<Entrant, 'rulesIgnored' | 'score'> | 'no-fit' | 'wrong'> {
  const warn = (): void => {};
  const workbench = await openWorkbench(solution, adapter, { ...options, quiet: true, warn });
  try {
    const calls = await buildCallHarness(workbench, described.exercise, { optimised: true });
    if (typeof calls === 'string') return 'no-fit';
    const found = await search(described.exercise.calls, calls, {
      seed: DEFAULT_SEED,
      maxSeconds: workbench.limits.time,
    });
    if (described.cases.some(({ call }) => !found.fitting.includes(call))) return 'no-fit';
    if (found.failures.length > 0) return 'wrong';
    const ladders = await quickClimb(describedSolution(calls, described, workbench), timingSettings(benchmarker, warn));
    const isSound = ladders.every(({ wrongAt, points }) => wrongAt === undefined && points.length > 0);
    return isSound ? { rulesIgnored: found.rulesIgnored, score: mean(ladders.map(logTimeAtLargestSize)) } : 'wrong';
  } catch (error) {
    if (error instanceof XrError) return 'no-fit';
    throw error;
  } finally {
    workbench.close();
  }
}

/** A slow solution stops early, so its curve is extended. */
function logTimeAtLargestSize({ points, sizes }: Ladder): number {
  const { size = 1, ns = 1 } = points.at(-1) ?? {};
  return Math.log(ns) + Math.max(fitExponent(points) ?? 1, 0.5) * Math.log((sizes.at(-1) ?? size) / size);
}

async function* onlyVersion({ versions }: Candidate, wanted: number): AsyncGenerator<Solution> {
  let version = 0;
  for await (const solution of versions) {
    if (version++ < wanted) continue;
    yield solution;
    return;
  }
}
