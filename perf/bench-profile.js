// How often xr bench --profile puts a planted hot line first. It prints a table for docs/benchmarks.md.
// Usage: node --import tsx perf/bench-profile.js [TRACK...]
import { median } from '../src/features/bench/conclude/statistics.ts';
import { measure } from '../src/features/bench/measure/measure.ts';
import { profile } from '../src/features/bench/measure/profile.ts';
import { PLANTS, planted } from './bench-plants.js';
import { chosenTracks, withCases, withWorkloads } from './bench-set-up.js';

async function hotLines({ solutions, settings, sourceOf }) {
  const { cases } = await measure(withCases(solutions, false), { ...settings, seconds: 0.3 });
  return profile(solutions[0], cases, sourceOf);
}

console.log('| Track | Hot line first | Its least share | Its median share |');
console.log('|---|---:|---:|---:|');
for (const track of chosenTracks(process.argv.slice(2), [], PLANTS)) {
  const runs = [];
  for (const [kind, plant] of Object.entries(PLANTS[track].plants)) {
    for (let place = 0; place <= PLANTS[track].lines.length; place++) {
      const { source, line } = planted(PLANTS[track], plant, place);
      const hot = await withWorkloads(track, { planted: source }, { profile: true }, hotLines);
      runs.push({ isFirst: hot[0]?.line === line, share: hot.find((item) => item.line === line)?.share ?? 0 });
      if (hot[0]?.line !== line) console.error(`${track}, ${kind} on line ${line}: first came`, hot[0]);
    }
  }
  const shares = runs.map(({ share }) => 100 * share);
  const first = `${runs.filter(({ isFirst }) => isFirst).length} of ${runs.length}`;
  console.log(`| ${track} | ${first} | ${Math.min(...shares).toFixed(0)}% | ${median(shares).toFixed(0)}% |`);
}
