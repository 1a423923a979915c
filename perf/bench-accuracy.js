// How often xr bench is right, on code whose true ratio and growth are known. It prints the table in docs/benchmarks.md.
// It calls the command's own modules, so that each solution is built once and not for every comparison.
// Usage: npm run perf:accuracy -- [--time SECONDS] [--identical N] [--slower N] [--growth N] [TRACK...]
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { temporaryFolder } from '../src/base/system/cleanup.ts';
import { withBuilds } from '../src/features/bench/build/build-all.ts';
import { ownCustomPath } from '../src/features/bench/build/custom-file.ts';
import { median } from '../src/features/bench/conclude/statistics.ts';
import { measure } from '../src/features/bench/measure/measure.ts';
import { requireBenchSupport } from '../src/features/bench/support.ts';
import { readSolution } from '../src/workspace/solution.ts';
import { EXERCISES } from './bench-exercises.js';

const ROOT = join(import.meta.dirname, '..');

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    time: { type: 'string', default: '10' },
    identical: { type: 'string', default: '40' },
    slower: { type: 'string', default: '20' },
    growth: { type: 'string', default: '10' },
  },
});
const [seconds, identical, slower, growth] = [values.time, values.identical, values.slower, values.growth].map(Number);
const hasNumbers = seconds > 0 && [identical, slower, growth].every((count) => count >= 0);
const tracks = positionals.length > 0 ? positionals : Object.keys(EXERCISES);
if (!hasNumbers || !tracks.every((track) => Object.hasOwn(EXERCISES, track))) {
  console.error(`The options take numbers, and the tracks are: ${Object.keys(EXERCISES).join(', ')}`);
  process.exit(2);
}

function layOut({ fixture, file, solution }, label, passes) {
  const dir = join(home, fixture, label);
  cpSync(join(ROOT, 'test/fixtures', fixture), dir, { recursive: true });
  writeFileSync(join(dir, file), solution(passes));
  return { solution: readSolution(dir), identity: { label, name: label, role: 'other', dir }, required: true };
}

function compare(solutions, settings, sized) {
  const withCases = solutions.map((one) => ({ ...one, cases: one.cases.filter((item) => item.sized === sized) }));
  return measure(withCases, { ...settings, seconds });
}

async function repeat(count, run) {
  const results = [];
  while (results.length < count) results.push(await run());
  return results;
}

async function rowFor({ solutions: [base, copy, slow, quadratic], settings }) {
  const same = await repeat(identical, () => compare([copy, base], settings, false));
  const slowed = await repeat(slower, () => compare([slow, base], settings, false));
  const grown = await repeat(growth, () => compare([base, quadratic], settings, true));
  const count = (results, verdicts) => results.filter(({ comparisons }) => verdicts.includes(comparisons[0].verdict));
  const typical = (results, pick, digits) => (results.length ? median(results.map(pick)).toFixed(digits) : '-');
  const fits = ['about linear', 'about quadratic'].map((words, index) => {
    const curves = grown.map((result) => result.growth[index]);
    const fitted = curves.filter(({ exponent }) => exponent !== null);
    const right = curves.filter((curve) => curve.words === words);
    const untold = curves.length > fitted.length ? `, ${curves.length - fitted.length} untold` : '';
    return `${right.length} of ${growth}${untold} (${typical(fitted, ({ exponent }) => exponent, 2)})`;
  });
  const all = [...same, ...slowed];
  return [
    `${count(same, ['faster', 'slower']).length} of ${identical}`,
    `${count(slowed, ['slower']).length} of ${slower}`,
    typical(slowed, ({ comparisons }) => comparisons[0].ratio, 2),
    ...fits,
    typical(all, (result) => result.processes, 0),
    typical(all, (result) => result.seconds, 1),
  ];
}

const home = temporaryFolder().path;
process.env.XR_DATA_DIR = join(home, 'data');
process.on('SIGINT', () => process.exit(130));

console.log('| Track | False claims | Slowdown found | Its ratio | Linear | Quadratic | Processes | Seconds |');
console.log('|---|---:|---:|---:|---:|---:|---:|---:|');
for (const track of tracks) {
  const exercise = EXERCISES[track];
  const support = await requireBenchSupport(track);
  const variants = { base: 5, copy: 5, slow: 6, quadratic: exercise.length };
  const chosen = Object.entries(variants).map(([label, passes]) => layOut(exercise, label, passes));
  const casesPath = ownCustomPath(chosen[0].solution, support.benchmarker);
  mkdirSync(dirname(casesPath), { recursive: true });
  writeFileSync(casesPath, exercise.cases);
  const row = await withBuilds(chosen, support, { sandbox: true, source: 'custom', warn() {} }, rowFor);
  console.log(`| ${[track, ...row].join(' | ')} |`);
}
