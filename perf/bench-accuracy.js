// How often xr bench is right, on code whose true ratio and growth are known. It prints the table in docs/benchmarks.md.
// It calls the command's own modules, so that each solution is built once and not for every comparison.
// Usage: npm run perf:accuracy -- [--time SECONDS] [--identical N] [--slower N] [--doubled N] [--growth N] [TRACK...]
import { parseArgs } from 'node:util';
import { median } from '../src/features/bench/conclude/statistics.ts';
import { measure } from '../src/features/bench/measure/measure.ts';
import { EXERCISES } from './bench-exercises.js';
import { chosenTracks, withCases, withWorkloads } from './bench-set-up.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    time: { type: 'string', default: '10' },
    identical: { type: 'string', default: '40' },
    slower: { type: 'string', default: '20' },
    doubled: { type: 'string', default: '5' },
    growth: { type: 'string', default: '10' },
  },
});
const numbers = [values.time, values.identical, values.slower, values.doubled, values.growth].map(Number);
const [seconds, identical, slower, doubledRuns, growth] = numbers;
const tracks = chosenTracks(positionals, numbers);

async function rowFor({ solutions: [base, copy, slow, double, quadratic], settings }) {
  async function repeat(count, solutions, sized = false) {
    const results = [];
    while (results.length < count) results.push(await measure(withCases(solutions, sized), { ...settings, seconds }));
    return results;
  }
  const same = await repeat(identical, [copy, base]);
  const slowed = await repeat(slower, [slow, base]);
  const doubled = await repeat(doubledRuns, [double, base]);
  const grown = await repeat(growth, [base, quadratic], true);
  const count = (results, verdicts) => results.filter(({ comparisons }) => verdicts.includes(comparisons[0].verdict));
  const typical = (results, pick, digits) => (results.length ? median(results.map(pick)).toFixed(digits) : '-');
  const isNamed = (result) => result.growth.map(({ words }) => words).join() === 'about linear,about quadratic';
  return [
    `${count(same, ['faster', 'slower']).length} of ${identical}`,
    `${count(slowed, ['slower']).length} of ${slower}`,
    typical(slowed, ({ comparisons }) => comparisons[0].ratio, 2),
    `${grown.filter(isNamed).length} of ${growth}`,
    [same, slowed, doubled].map((results) => typical(results, (result) => result.seconds, 1)).join(', '),
  ];
}

console.log('| Track | False claims | Slowdown found | Its ratio | Growth named | Seconds at 1×, 1.2×, 2× |');
console.log('|---|---:|---:|---:|---:|---:|');
for (const track of tracks) {
  const { solution, length } = EXERCISES[track];
  const passes = { base: 5, copy: 5, slow: 6, double: 10, quadratic: length };
  const sources = Object.fromEntries(Object.entries(passes).map(([label, count]) => [label, solution(count)]));
  console.log(`| ${[track, ...(await withWorkloads(track, sources, {}, rowFor))].join(' | ')} |`);
}
