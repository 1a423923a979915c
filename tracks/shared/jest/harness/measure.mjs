// Times and weighs a call, for the harnesses of benchmarks and of calls.
import { openSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

// A quick case gets several batches even if compiling it, or a busy machine, has used up its time.
const MIN_BATCHES = 6;
const MIN_FULL_BATCHES = 3;
const QUICK_MS = 20;
// What the first case of a process gets beyond its own time, for the solution to be compiled.
const WARM_UP_MS = 25;
const MIN_WARMED_JOB_MS = 1;
const CPU_ROUNDING_MICROSECONDS = 2;
const MAX_STRETCH = 8;
const MAX_WEIGHED_CALLS = 200;

export const MODE = process.env.XR_BENCH_MODE;
const require = createRequire(import.meta.url);
let Bench;

/** Must come before any sampling. */
export async function loadTinybench(path) {
  ({ Bench } = await import(pathToFileURL(path)));
}

export function warmUpMsFor(place, budgetMs) {
  return place === 0 && budgetMs >= MIN_WARMED_JOB_MS ? WARM_UP_MS : 0;
}

/** A function that writes lines to this file at once, so that a hang or an exit loses nothing. */
export function lineWriter(path) {
  const file = openSync(path, 'w');
  return (...lines) => writeSync(file, lines.map((line) => `${line.replace(/[\r\n]+/g, ' ')}\n`).join(''));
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

/** CPU time leaves out the turns of other processes, but also any sleep. Windows counts it too coarsely. */
export function cappedByCpu(ms, cpuBefore) {
  const { user, system } = process.cpuUsage(cpuBefore);
  return process.platform === 'win32' ? ms : Math.min(ms, (user + system + CPU_ROUNDING_MICROSECONDS) / 1000);
}

/** A budget is spent in CPU time, so that the compiler gets as far on a busy machine. A call that sleeps still ends. */
function startWork() {
  const [start, cpuBefore] = [performance.now(), process.cpuUsage()];
  return () => {
    const ms = performance.now() - start;
    return Math.max(cappedByCpu(ms, cpuBefore), ms / MAX_STRETCH);
  };
}

/** Returns the batches' lines. `afterFirst` may throw to rule the case out. */
export async function sample(call, budgetMs, afterFirst, warmUpMs = 0) {
  const start = performance.now();
  const first = call();
  const isAsync = typeof first?.then === 'function';
  if (isAsync) await first;
  const ms = performance.now() - start;
  afterFirst?.();
  return sampleFurther(call, { ms, isAsync }, budgetMs, warmUpMs);
}

/** The same, after a first call that took `ms`. */
export async function sampleFurther(call, { ms, isAsync }, budgetMs, warmUpMs) {
  const lines = [`sample 1 ${ms * 1e6}`];
  const firstMs = ms < warmUpMs ? 0 : ms;
  for (const workedMs = startWork(); ms < warmUpMs && workedMs() < warmUpMs; ) {
    if (isAsync) await call();
    else repeat(call, ms < warmUpMs / 200 ? 20 : 1);
  }

  let calls = 1;
  const bench = new Bench({ time: 0, iterations: 1, warmup: false, throws: true });
  bench.add('batch', () => (isAsync ? repeatAwaiting : repeat)(call, calls), { async: isAsync });
  const [task] = bench.tasks;
  let fullBatches = 0;
  const isOwedMore = () =>
    (calls > 1 || ms < QUICK_MS) && (lines.length < MIN_BATCHES || fullBatches < MIN_FULL_BATCHES);
  const workedMs = startWork();
  while (firstMs + workedMs() < budgetMs || isOwedMore()) {
    task.reset(false);
    const cpuBefore = process.cpuUsage();
    if (isAsync) await task.run();
    else task.runSync();
    ms = isAsync ? task.result.totalTime : cappedByCpu(task.result.totalTime, cpuBefore);
    lines.push(`sample ${calls} ${ms * 1e6}`);
    fullBatches = ms < budgetMs / 20 ? 0 : fullBatches + 1;
    if (fullBatches === 0) calls *= ms < budgetMs / 200 ? 8 : 2;
  }
  return lines;
}

export async function weigh(call, budgetMs, afterFirst) {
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

export function discardOutput() {
  for (const method of ['log', 'info', 'debug', 'warn', 'error', 'table', 'dir']) console[method] = () => {};
  process.stdout.write = () => true;
  process.stderr.write = () => true;
}
