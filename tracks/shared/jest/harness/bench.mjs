// Speaks xr's benchmark protocol. Arguments: the path of tinybench, the source, and the files that hold the cases.
import { openSync, readFileSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

// A quick case gets several batches even if compiling it, or a busy machine, has used up its time.
const LEAST_BATCHES = 6;
const QUICK_MS = 20;

const [tinybench, source, ...files] = process.argv.slice(2);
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

function repeat(call, calls) {
  for (let count = 0; count < calls; count++) globalThis.xrResult = call();
}

async function repeatAwaiting(call, calls) {
  for (let count = 0; count < calls; count++) globalThis.xrResult = await call();
}

/** Returns the batches' lines. `afterFirst` may throw to rule the case out. */
async function sample(call, budgetMs, afterFirst) {
  const start = performance.now();
  const first = call();
  const isAsync = typeof first?.then === 'function';
  if (isAsync) await first;
  let ms = performance.now() - start;
  const lines = [`sample 1 ${ms * 1e6}`];
  afterFirst?.();

  let calls = 1;
  const bench = new Bench({ time: 0, iterations: 1, warmup: false, throws: true });
  bench.add('batch', () => (isAsync ? repeatAwaiting : repeat)(call, calls), { async: isAsync });
  const [task] = bench.tasks;
  while (performance.now() - start < budgetMs || (lines.length < LEAST_BATCHES && ms < QUICK_MS)) {
    task.reset(false);
    if (isAsync) await task.run();
    else task.runSync();
    ms = task.result.totalTime;
    lines.push(`sample ${calls} ${ms * 1e6}`);
    if (ms < budgetMs / 20) calls *= ms < budgetMs / 200 ? 8 : 2;
  }
  return lines;
}

for (const method of ['log', 'info', 'debug', 'warn', 'error', 'table', 'dir']) console[method] = () => {};
process.stdout.write = () => true;

const cases = files.flatMap(source === 'custom' ? customCases : require('./bench-tests.cjs').testCases);
write(...cases.map(({ name, sized }) => `case ${sized ? 'sized' : 'plain'} ${name}`));

for (const job of readFileSync(process.env.XR_BENCH_JOBS, 'utf8').split('\n').filter(Boolean)) {
  const [index, size, ns] = job.split(' ').map(Number);
  write('start');
  try {
    await cases[index].run(size, async (call, afterFirst) => write(...(await sample(call, ns / 1e6, afterFirst))));
  } catch (error) {
    write(`skip ${error?.xrReason ?? `it threw ${error}`}`);
  }
  write('end');
}
process.exit(0);
