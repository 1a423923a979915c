import type { Plan, ReportedTest, StepResult, TestContext, TestReport } from '../../src/adapter/index.ts';
import { type DeclaredTest, reconcile } from '../shared/reconcile.ts';
import type { Cargo } from './cargo.ts';
import { readCapturedResults, readDocResults, readLibtestResults } from './libtest.ts';
import { type WrittenTest, writtenTests } from './source.ts';

const LOG = 'results.log';
const SET_BY_XR = /^--(include-ignored|ignored|nocapture|no-capture|show-output)$/;
const REFUSAL = /^error: (Unrecognized option|Option '|Argument to option|argument for|The (option|".*" flag)).*/m;
const CARGOS_LAST_WORDS = /^error: (doc)?test failed, to rerun pass [\s\S]*/m;
// A fence, an indented block, or documentation in a form that is not worth taking apart.
const MAY_HOLD_DOC_TEST = /\/\/[/!].*(```|~~~| {4}|\t)|\/\*[*!]|\bdoc\s*=/;

/** A target that cargo builds into a test binary. */
export interface Suite {
  /** Its root, in the working copy. */
  file: string;
  /** The flag that makes cargo run it alone. */
  selector: string;
}

export function* runSuite(context: TestContext, cargo: Cargo, { file, selector }: Suite): Plan<TestReport> {
  const list = yield cargo('Listing the tests', ['test', selector, '--', '--list']);
  const listed = [...list.stdout.matchAll(/^(\S+): test$/gm)].map(([, name = '']) => name);
  const source = context.copy.read(file) ?? '';
  const declared = declare(listed, writtenTests(source)).map((test) => ({ ...test, file }));
  if (listed.length === 0) return { tests: reconcile(declared, []) };

  const { results, run } = yield* runListed(context, cargo, selector, listed);
  const ending = /\((signal: [^)]*|exit \w+: \d+)\)\s*$/.exec(run.output)?.[1] ?? `exit status: ${run.exitCode}`;
  const statuses = new Set(results.map(({ status }) => status));
  const crashed = statuses.has('unfinished') || (!run.ok && !statuses.has('fail'));
  return {
    tests: reconcile(declared, results),
    crash: crashed ? `The tests ended before they were done (${ending}).` : undefined,
  };
}

/**
 * Uncaptured, so that a test that hangs keeps its output and a flood meets xr's limit. Results then come from libtest's
 * log, where nothing that a test prints can land. The log is deprecated: without it, output is captured instead.
 */
function* runListed(
  context: TestContext,
  cargo: Cargo,
  selector: string,
  listed: string[],
): Plan<{ results: ReportedTest[]; run: StepResult }> {
  context.scratch.remove(LOG);
  const flags = ['--nocapture', '-Zunstable-options', '--report-time', '--logfile', context.scratch.path(LOG)];
  const logged = yield* runTests(context, cargo, selector, flags);
  const log = context.scratch.read(LOG);
  if (log !== undefined) return { results: readLibtestResults(listed, log, testsOutput(logged)), run: logged };
  const run = yield* runTests(context, cargo, selector, ['--show-output']);
  const refusal = /^running \d+ test/m.test(run.output) ? undefined : REFUSAL.exec(run.output)?.[0];
  if (refusal && context.runnerArgs.length > 0)
    throw context.cannotRun('unsupported', `The Rust tests refused what follows "--". ${refusal}`);
  if (refusal) throw context.cannotRun('harness_failed', `The Rust tests refused a flag of xr's. ${refusal}`);
  return { results: readCapturedResults(listed, testsOutput(run)), run };
}

function* runTests(context: TestContext, cargo: Cargo, selector: string, flags: string[]): Plan<StepResult> {
  const mentors = context.runnerArgs.filter((arg) => !SET_BY_XR.test(arg));
  const args = ['--include-ignored', '--format=pretty', ...flags, ...mentors];
  const step = cargo('Running the tests', ['test', selector, '--message-format=short', '--', ...args]);
  // A refused log is no fault.
  return yield { ...step, mergeOutput: true, mayFail: flags.includes('--logfile') };
}

function testsOutput({ output }: StepResult): string {
  return output.replace(CARGOS_LAST_WORDS, '');
}

/** The binary's tests in the order of the source, with those that a feature leaves out. */
export function declare(listed: string[], written: WrittenTest[]): DeclaredTest[] {
  const unplaced = new Set(listed);
  const placed = written.flatMap(({ name, code, gated }): DeclaredTest[] => {
    if (unplaced.delete(name)) return [{ name, code }];
    return gated ? [{ name, optional: true }] : [];
  });
  return [...placed, ...[...unplaced].map((name) => ({ name }))];
}

/** Starting rustdoc takes a while, so it is left out where no comment can hold code. */
export function* runDocTests(context: TestContext, cargo: Cargo): Plan<TestReport> {
  const { copy } = context;
  const sources = copy.list().filter((path) => path.endsWith('.rs') && !path.startsWith('tests/'));
  if (!sources.some((path) => MAY_HOLD_DOC_TEST.test(copy.read(path) ?? ''))) return { tests: [] };
  const run = yield* runTests(context, cargo, '--doc', []);
  return { tests: readDocResults(testsOutput(run)) };
}
