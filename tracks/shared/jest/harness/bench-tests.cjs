// Stands in for jest, so that a test's body can be timed without the framework around it.
const { readFileSync } = require('node:fs');
const Module = require('node:module');
const { allowMatchers, expect, outcomesOf } = require('./bench-expect.cjs');

// Left unoptimised, a test cannot have the solution inlined into it and folded with its constants.
const neverOptimise = new Function('body', '%NeverOptimizeFunction(body)');

let cases = [];
let scope = { titles: [], beforeAll: [], beforeEach: [], afterEach: [] };
let usesFiles = false;
let sleeps = false;

function unrepeatable(reason) {
  return Object.assign(new Error(reason), { xrReason: reason });
}

function describe(title, body) {
  const outer = scope;
  scope = { outer, titles: [...outer.titles, title], beforeAll: [], beforeEach: [], afterEach: [] };
  body();
  scope = outer;
}

function hooksOf(inner, kind) {
  return inner ? [...hooksOf(inner.outer, kind), ...inner[kind]] : [];
}

function test(title, body) {
  const home = scope;
  // The outermost title only names the exercise.
  const name = [...home.titles.slice(1), title].join(' > ');
  cases.push({ name, run: (_size, measure) => runTest(home, body, measure) });
}

async function runTest(home, body, measure) {
  if (usesFiles) throw unrepeatable('it uses files or other processes');
  for (const hook of hooksOf(home, 'beforeAll')) await hook();
  const call = withHooks(hooksOf(home, 'beforeEach'), body, hooksOf(home, 'afterEach').reverse());
  sleeps = false;
  const start = performance.now();
  const stopRecording = outcomesOf();
  let first;
  let isQuick;
  await measure(call, () => {
    first = stopRecording();
    isQuick = performance.now() - start < 20;
    if (sleeps) throw unrepeatable('it sleeps');
  });
  if (!isQuick) return;
  const stopAgain = outcomesOf();
  await call();
  if (stopAgain().some((held, index) => first[index] && !held)) throw unrepeatable('it fails when repeated');
}

function withHooks(before, body, after) {
  neverOptimise(body);
  const callBody = body.length === 0 ? body : () => new Promise((done) => body(done));
  if (before.length + after.length === 0) return callBody;
  const runAfter = () => {
    for (const hook of after) hook();
  };
  return () => {
    for (const hook of before) hook();
    const result = callBody();
    return result?.then ? result.then(runAfter) : runAfter();
  };
}

function withVariants(define) {
  const each = (table) => (title, body) => {
    for (const row of table) define(title, () => (Array.isArray(row) ? body(...row) : body(row)));
  };
  return Object.assign(define, { each, skip: ignore, todo: ignore });
}

function ignore() {}

function needsJest() {
  throw unrepeatable("it needs jest's mocks");
}

const framework = {
  describe: withVariants(describe),
  test: withVariants(test),
  it: test,
  expect,
  beforeAll: (hook) => scope.beforeAll.push(hook),
  beforeEach: (hook) => scope.beforeEach.push(hook),
  afterEach: (hook) => scope.afterEach.push(hook),
  afterAll: ignore,
  jest: { setTimeout: ignore, fn: needsJest, spyOn: needsJest, useFakeTimers: needsJest },
};
Object.assign(globalThis, framework);

const load = Module._load;
Module._load = (request, parent, ...rest) => {
  if (request === '@jest/globals' || request === 'expect') return framework;
  const isExercise = parent?.path !== __dirname && !/[/\\]node_modules[/\\]/.test(parent?.filename);
  usesFiles ||= isExercise && /^(node:)?(fs|child_process)\b/.test(request);
  return load(request, parent, ...rest);
};

for (const name of ['setTimeout', 'setInterval']) {
  const setTimer = globalThis[name];
  globalThis[name] = (...args) => {
    // A solution that sleeps is simply slow, so only the caller's frame counts.
    sleeps ||= /\.(spec|test)\.\w+:/.test(new Error().stack.split('\n')[2]);
    return setTimer(...args);
  };
}

/** What every test costs besides the solution, written as a test is once it has been rewritten. */
exports.idleTest = () => {
  const solution = { nothing: ignore };
  return withHooks([], () => framework.expect.call(void 0, solution.nothing.call(void 0, 0)).toBe(undefined), []);
};

exports.testCases = (file) => {
  cases = [];
  allowMatchers(readFileSync(file, 'utf8'));
  require(file);
  return cases;
};
