// How often xr bench is right, on code whose true ratio and growth are known. It prints the table in docs/benchmarks.md.
// Usage: node perf/bench-accuracy.js [--time SECONDS] [--identical N] [--slower N] [TRACK...]
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { EXERCISES } from './bench-exercises.js';

const ROOT = join(import.meta.dirname, '..');
const CORE_MODULES = [
  'bench/custom-file',
  'bench/lineup',
  'bench/measure',
  'bench/statistics',
  'bench/support',
  'solution/solution',
  'system/cleanup',
];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    time: { type: 'string', default: '10' },
    identical: { type: 'string', default: '40' },
    slower: { type: 'string', default: '20' },
  },
});
const [seconds, identical, slower] = [values.time, values.identical, values.slower].map(Number);
const tracks = positionals.length > 0 ? positionals : Object.keys(EXERCISES);
if (!(seconds > 0 && identical >= 0 && slower >= 0) || !tracks.every((track) => Object.hasOwn(EXERCISES, track))) {
  console.error(`The options take numbers, and the tracks are: ${Object.keys(EXERCISES).join(', ')}`);
  process.exit(2);
}

/** The command's own modules, so that each solution is built once and not for every comparison. */
async function loadCore() {
  const outfile = join(ROOT, '.cache/perf/bench-core.js');
  const contents = CORE_MODULES.map((name) => `export * from './src/${name}.ts';`).join('\n');
  const stdin = { contents, resolveDir: ROOT };
  await build({ stdin, outfile, bundle: true, format: 'esm', platform: 'node', packages: 'external' });
  return import(pathToFileURL(outfile));
}

function layOut({ fixture, file, solution }, label, passes) {
  const dir = join(home, fixture, label);
  cpSync(join(ROOT, 'test/fixtures', fixture), dir, { recursive: true });
  writeFileSync(join(dir, file), solution(passes));
  return { solution: core.readSolution(dir), identity: { label, role: 'other', dir }, required: true };
}

function compare(contenders, settings, sized) {
  const withCases = contenders.map((one) => ({ ...one, cases: one.cases.filter((item) => item.sized === sized) }));
  return core.measure(withCases, { ...settings, seconds });
}

async function repeat(count, run) {
  const results = [];
  while (results.length < count) results.push(await run());
  return results;
}

async function rowFor({ contenders: [base, copy, slow, quadratic], settings }) {
  const same = await repeat(identical, () => compare([copy, base], settings, false));
  const slowed = await repeat(slower, () => compare([slow, base], settings, false));
  const grown = await compare([base, quadratic], settings, true);
  const count = (results, verdicts) => results.filter(({ comparisons }) => verdicts.includes(comparisons[0].verdict));
  const typical = (results, pick, digits) => (results.length ? core.median(results.map(pick)).toFixed(digits) : '-');
  const all = [...same, ...slowed];
  return [
    `${count(same, ['faster', 'slower']).length} of ${identical}`,
    `${count(slowed, ['slower']).length} of ${slower}`,
    typical(slowed, ({ comparisons }) => comparisons[0].ratio, 2),
    ...grown.growth.map(({ exponent }) => exponent?.toFixed(2) ?? 'none'),
    typical(all, (result) => result.processes, 0),
    typical(all, (result) => result.seconds, 1),
  ];
}

const core = await loadCore();
const home = core.temporaryFolder().path;
process.env.XR_DATA_DIR = join(home, 'data');
process.on('SIGINT', () => process.exit(130));

console.log('| Track | False claims | Slowdown found | Its ratio | Linear | Quadratic | Processes | Seconds |');
console.log('|---|---:|---:|---:|---:|---:|---:|---:|');
for (const track of tracks) {
  const exercise = EXERCISES[track];
  const support = await core.requireBenchSupport(track);
  const variants = { base: 5, copy: 5, slow: 6, quadratic: exercise.length };
  const entrants = Object.entries(variants).map(([label, passes]) => layOut(exercise, label, passes));
  const casesPath = core.ownCustomPath(entrants[0].solution, support.benchmarker);
  mkdirSync(dirname(casesPath), { recursive: true });
  writeFileSync(casesPath, exercise.cases);
  const row = await core.withLineup(entrants, support, { sandbox: true, source: 'custom', warn() {} }, rowFor);
  console.log(`| ${[track, ...row].join(' | ')} |`);
}
