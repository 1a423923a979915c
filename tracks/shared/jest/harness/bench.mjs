// Speaks xr's benchmark protocol. Arguments: the path of tinybench, the source, the folder of modules, and the files that hold the cases.
import { readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { discardOutput, lineWriter, loadTinybench, MODE, sample, warmUpMsFor, weigh } from './measure.mjs';

const IDLE_MS = 4;

const [tinybench, source, folder, ...files] = process.argv.slice(2);
await loadTinybench(tinybench);
const require = createRequire(import.meta.url);
const write = lineWriter(process.env.XR_BENCH_REPORT);

function customCases(file) {
  const functions = Object.entries(require(file)).filter(([, value]) => typeof value === 'function');
  return functions.map(([name, prepare]) => ({
    name,
    sized: prepare.length > 0,
    async run(size, measure) {
      const call = await prepare(size);
      if (typeof call !== 'function') throw new Error('a case must return the function to time');
      await measure(call);
    },
  }));
}

if (MODE !== 'output') discardOutput();
const tests = source === 'custom' ? undefined : require('./bench-tests.cjs');
const cases = files.flatMap(tests?.testCases ?? customCases);
write(...cases.map(({ name, sized }) => `case ${sized ? 'sized' : 'plain'} ${name}`));

const jobs = readFileSync(process.env.XR_BENCH_JOBS, 'utf8').split('\n').filter(Boolean);
const examine = MODE === 'memory' ? weigh : sample;
const stopProfile = MODE === 'profile' && require('./bench-profile.cjs').startProfile(realpathSync(folder));
if (tests && jobs.length > 0) {
  write(...(await sample(tests.idleTest(), IDLE_MS)).map((line) => line.replace('sample', 'idle')));
}
for (const [place, job] of jobs.entries()) {
  const [index, size, ns] = job.split(' ').map(Number);
  const warmUpMs = warmUpMsFor(place, ns / 1e6);
  write('start');
  try {
    await cases[index].run(size, async (call, afterFirst) =>
      write(...(await examine(call, ns / 1e6, afterFirst, warmUpMs))),
    );
  } catch (error) {
    write(`skip ${error?.xrReason ?? `it threw ${error}`}`);
  }
  write('end');
}
if (stopProfile) for (const line of stopProfile()) write(line);
process.exit(0);
