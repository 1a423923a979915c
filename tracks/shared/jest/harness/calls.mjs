// Calls a solution with xr's inputs, in the protocol of `Caller`.
// Arguments: the path of tinybench, the folder of modules, and the module that exports the calls.
import { readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describeError, toJson } from './calls-values.mjs';
import {
  cappedByCpu,
  discardOutput,
  lineWriter,
  loadTinybench,
  MODE,
  sampleFurther,
  warmUpMsFor,
  weigh,
} from './measure.mjs';

// Such a job wants only the first call.
const ONE_NANOSECOND_MS = 1e-6;

const [tinybench, folder, entry] = process.argv.slice(2);
const require = createRequire(import.meta.url);
const requireOwn = createRequire(entry);
const write = lineWriter(process.env.XR_REPLIES);
const complain = process.stderr.write.bind(process.stderr);
let hasPolyfills = false;

/** The tests have core-js for what this Node lacks. It is slow to load, so it waits until something is missed. */
function withPolyfills(run) {
  try {
    return run();
  } catch (error) {
    if (hasPolyfills || !/is not (a function|defined)/.test(error?.message)) throw error;
    hasPolyfills = true;
    try {
      requireOwn('core-js/stable');
    } catch {
      throw error;
    }
    return run();
  }
}

function withUndefined(value) {
  return Array.isArray(value) ? value.map(withUndefined) : (value ?? undefined);
}

function argumentsOf({ constants, types }, text) {
  return JSON.parse(text).map((value, index) => {
    if (types[index] === 'undefined for null') return withUndefined(value);
    return constants.has(value) ? constants.get(value) : value;
  });
}

function outcomeOf(call, run) {
  try {
    const answer = run();
    return `answer ${call.isPredicate ? Boolean(answer) : toJson(answer, call.names)}`;
  } catch (error) {
    return describeError(error);
  }
}

/** The arguments as JSON, if they are no longer what they were made from. */
function changedArguments(call, args, text) {
  const spellOne = (value, index) => {
    if (call.types[index] === 'undefined for null') return JSON.stringify(value);
    return toJson(value, typeof value === 'object' ? undefined : call.names);
  };
  const spell = (values) => `[${values.map(spellOne)}]`;
  const now = spell(args);
  return now !== text && now !== spell(argumentsOf(call, text)) ? now : undefined;
}

function examine(call, text) {
  let args;
  let question;
  const first = () => {
    args = argumentsOf(call, text);
    question = call.prepare(...args);
    return question();
  };
  write('start');
  const outcome = outcomeOf(call, () => withPolyfills(first));
  const changed = changedArguments(call, args, text);
  write(outcome, ...(changed ? [`changed ${changed}`] : []));
  if (outcome.startsWith('answer') && !call.once) write(`again ${outcomeOf(call, question)}`);
}

/** A generator has done no work yet. */
function drained(answer) {
  return typeof answer?.next === 'function' ? [...answer] : answer;
}

function timeOnce(call, text) {
  const args = argumentsOf(call, text);
  const whole = call.whole(...args);
  const run = () => drained(whole());
  const cpuBefore = process.cpuUsage();
  const start = performance.now();
  const answer = run();
  return { ms: cappedByCpu(performance.now() - start, cpuBefore), answer, args, run };
}

async function measure(call, text, budgetMs, warmUpMs) {
  let first;
  write('start');
  const outcome = outcomeOf(call, () => {
    first = withPolyfills(() => timeOnce(call, text));
    return first.answer;
  });
  write(outcome);
  if (!outcome.startsWith('answer')) return;
  const lines = [`sample 1 ${first.ms * 1e6}`];
  if (MODE === 'time' && budgetMs <= ONE_NANOSECOND_MS) return write(...lines);
  const changes = changedArguments(call, first.args, text);
  // Reporting the answer does not use up the job's time.
  const start = performance.now() - first.ms;
  if (changes) {
    while (performance.now() - start < budgetMs + warmUpMs) lines.push(`sample 1 ${timeOnce(call, text).ms * 1e6}`);
    write(...lines);
  } else if (MODE === 'memory') write(...lines, ...(await weigh(first.run, budgetMs)));
  else write(...(await sampleFurther(first.run, { ms: first.ms }, budgetMs, warmUpMs)));
}

function loadCalls() {
  return withPolyfills(() => requireOwn(entry)).calls.map((call) => {
    const constants = new Map(Object.entries(call.constants()));
    const names = new Map([...constants].map(([name, value]) => [value, name]));
    return { ...call, constants, names };
  });
}

const jobs = readFileSync(process.env.XR_CALLS, 'utf8')
  .split('\n')
  .filter(Boolean)
  .map((line) => /^(\d+) (\d+) (.*)/s.exec(line))
  .map(([, index, ns, text]) => ({ index, budgetMs: ns / 1e6, text }));
if (jobs.some(({ budgetMs }) => budgetMs > 0)) await loadTinybench(tinybench);
if (MODE !== 'output') discardOutput();
let calls;
try {
  calls = loadCalls();
} catch (error) {
  complain(`${String(error).split('\n')[0]}\n`);
  process.exit(1);
}
const stopProfile = MODE === 'profile' && require('./bench-profile.cjs').startProfile(realpathSync(folder));
for (const [place, { index, budgetMs, text }] of jobs.entries()) {
  if (budgetMs > 0) await measure(calls[index], text, budgetMs, warmUpMsFor(place, budgetMs));
  else examine(calls[index], text);
  write('end');
}
if (stopProfile) for (const line of stopProfile()) write(line);
process.exit(0);
