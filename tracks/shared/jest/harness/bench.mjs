// Speaks xr's benchmark protocol. Arguments: the path of tinybench, the source, the folder of modules, and the files that hold the cases.
import { openSync, readFileSync, realpathSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

// A quick case gets several batches even if compiling it, or a busy machine, has used up its time.
const MIN_BATCHES = 6;
const MIN_FULL_BATCHES = 3;
const QUICK_MS = 20;
const IDLE_MS = 4;
// What the first case of a process gets beyond its own time, for the solution to be compiled.
const WARM_UP_MS = 25;
const MIN_WARMED_JOB_MS = 1;
const MAX_WEIGHED_CALLS = 200;
const MODE = process.env.XR_BENCH_MODE;

const [tinybench, source, folder, ...files] = process.argv.slice(2);
const { Bench } = await import(pathToFileURL(tinybench));
const require = createRequire(import.meta.url);
const report = openSync(process.env.XR_BENCH_REPORT, 'w');

function write(...lines) {
  writeSync(report, lines.map((line) => `${line.replace(/[\r\n]+/g, ' ')}\n`).join(''));
}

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

// A result that is stored cannot be optimised away.
const kept = { result: undefined };
globalThis.xrKept = kept;

function repeat(call, calls) {
  for (let count = 0; count < calls; count++) kept.result = call();
}

async function repeatAwaiting(call, calls) {
  for (let count = 0; count < calls; count++) kept.result = await call();
}

/** Returns the batches' lines. `afterFirst` may throw to rule the case out. */
async function sample(call, budgetMs, afterFirst, warmUpMs = 0) {
  let start = performance.now();
  const first = call();
  const isAsync = typeof first?.then === 'function';
  if (isAsync) await first;
  let ms = performance.now() - start;
  const lines = [`sample 1 ${ms * 1e6}`];
  afterFirst?.();

  if (ms < warmUpMs) {
    const end = performance.now() + warmUpMs;
    while (performance.now() < end) {
      if (isAsync) await call();
      else repeat(call, ms < warmUpMs / 200 ? 20 : 1);
    }
    start = performance.now();
  }

  let calls = 1;
  const bench = new Bench({ time: 0, iterations: 1, warmup: false, throws: true });
  bench.add('batch', () => (isAsync ? repeatAwaiting : repeat)(call, calls), { async: isAsync });
  const [task] = bench.tasks;
  let fullBatches = 0;
  const isOwedMore = () =>
    (calls > 1 || ms < QUICK_MS) && (lines.length < MIN_BATCHES || fullBatches < MIN_FULL_BATCHES);
  while (performance.now() - start < budgetMs || isOwedMore()) {
    task.reset(false);
    if (isAsync) await task.run();
    else task.runSync();
    ms = task.result.totalTime;
    lines.push(`sample ${calls} ${ms * 1e6}`);
    fullBatches = ms < budgetMs / 20 ? 0 : fullBatches + 1;
    if (fullBatches === 0) calls *= ms < budgetMs / 200 ? 8 : 2;
  }
  return lines;
}

async function weigh(call, budgetMs, afterFirst) {
  const start = performance.now();
  const isAsync = await callOnce(call);
  afterFirst?.();
  const run = (calls) => (isAsync ? repeatAwaiting : repeat)(call, calls);
  let calls = 0;
  for (; performance.now() - start < budgetMs; calls++) await run(1);
  const batch = Math.min(Math.max(calls, 1), MAX_WEIGHED_CALLS);
  return [`memory ${await require('./bench-memory.cjs').bytesPerCall(run, batch)}`];
}

/** Tells whether the call is asynchronous. */
async function callOnce(call) {
  const result = call();
  await result;
  return typeof result?.then === 'function';
}

function discardOutput() {
  for (const method of ['log', 'info', 'debug', 'warn', 'error', 'table', 'dir']) console[method] = () => {};
  process.stdout.write = () => true;
  process.stderr.write = () => true;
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
  const warmUpMs = place === 0 && ns / 1e6 >= MIN_WARMED_JOB_MS ? WARM_UP_MS : 0;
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
