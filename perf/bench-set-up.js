import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { temporaryFolder } from '../src/base/system/cleanup.ts';
import { withBuilds } from '../src/features/bench/build/build-all.ts';
import { ownCustomPath } from '../src/features/bench/build/custom-file.ts';
import { requireBenchSupport } from '../src/features/bench/common/support.ts';
import { readSolution } from '../src/workspace/solution.ts';
import { EXERCISES } from './bench-exercises.js';

const ROOT = join(import.meta.dirname, '..');
const home = temporaryFolder().path;
process.env.XR_DATA_DIR = join(home, 'data');
process.env.XR_TRACK_REPOS = 'off';
process.on('SIGINT', () => process.exit(130));

/** The tracks that the arguments name, or all. It ends the process if one is unknown or an option is no number. */
export function chosenTracks(positionals, numbers, known = EXERCISES) {
  const tracks = positionals.length > 0 ? positionals : Object.keys(known);
  if (numbers.every((value) => value >= 0) && tracks.every((track) => Object.hasOwn(known, track))) return tracks;
  console.error(`The options take numbers, and the tracks are: ${Object.keys(known).join(', ')}`);
  process.exit(2);
}

/** Builds each of `sources`, by label, as a solution to the track's workload, and hands the builds to `use`. */
export async function withWorkloads(track, sources, options, use) {
  const { fixture, file, cases } = EXERCISES[track];
  const support = await requireBenchSupport(track);
  const chosen = Object.entries(sources).map(([label, source]) => {
    const dir = join(home, fixture, label);
    cpSync(join(ROOT, 'test/fixtures', fixture), dir, { recursive: true });
    writeFileSync(join(dir, file), source);
    return { solution: readSolution(dir), identity: { label, name: label, role: 'other', dir }, required: true };
  });
  const casesPath = ownCustomPath(chosen[0].solution, support.benchmarker);
  mkdirSync(dirname(casesPath), { recursive: true });
  writeFileSync(casesPath, cases);
  return withBuilds(chosen, support, { sandbox: true, source: 'custom', warn() {}, ...options }, use);
}

/** The same builds with only their sized cases, or only their plain ones. */
export function withCases(solutions, sized) {
  return solutions.map((one) => ({ ...one, cases: one.cases.filter((item) => item.sized === sized) }));
}
