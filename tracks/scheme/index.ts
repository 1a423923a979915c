import type { Adapter, ExerciseFiles, Plan, TestContext, TestReport } from '../../src/adapter/index.ts';
import { eventsEnvironment, readEvents, testsFromEvents } from '../shared/events/events.ts';
import { type DeclaredTest, reconcile } from '../shared/reconcile.ts';
import { candidates, type Implementation, SCHEME_TOOLS } from './implementations.ts';
import { activateSchemeTests, declaredSchemeTests } from './test-file.ts';

const TEST_FILE = /(^|-)test\.scm$/;
const GUILE_NOISE = /^;;;.*\n|^WARNING: .* (overrides core binding|imported from both) .*\n|^Backtrace:\n(?:.+\n)*\n/gm;

/** As on Exercism, a solution passes if it passes on either implementation. */
function* test(context: TestContext): Plan<TestReport> {
  const file = context.files.test.find((path) => TEST_FILE.test(path));
  if (!file) return { tests: [] };
  const { installed, absent } = candidates(context);
  const declared = declaredSchemeTests(context.copy.read(file) ?? '');
  context.copy.edit(file, (source) => activateSchemeTests(context, source));

  const failures: TestReport[] = [];
  for (const implementation of installed) {
    const { report, stopped } = yield* runOn(context, implementation, file, declared);
    if (stopped || isClean(report)) return report;
    failures.push(report);
  }
  for (const { tool } of absent) {
    context.warn(`The solution may be written for ${tool.name}, which was not tried. Install it: ${tool.install}`);
  }
  return failures.reduce((best, report) => (progressOf(report) > progressOf(best) ? report : best));
}

function* runOn(
  context: TestContext,
  { tool, args }: Implementation,
  file: string,
  declared: DeclaredTest[],
): Plan<{ report: TestReport; stopped: boolean }> {
  const run = yield {
    kind: 'run',
    title: `Running the tests with ${tool.name}`,
    command: tool.name,
    args: [...context.runnerArgs, ...args, file],
    env: eventsEnvironment(context),
    mayFail: true,
  };
  const results = testsFromEvents(readEvents(context), run);
  const error = run.ok ? undefined : `${tool.name}: ${run.stderr.replace(GUILE_NOISE, '').trim()}`;
  const problem = results.length === 0 ? { compileError: error } : { crash: error };
  return { report: { tests: reconcile(declared, results), ...problem }, stopped: run.limit !== undefined };
}

function isClean({ tests, compileError, crash }: TestReport): boolean {
  return !compileError && !crash && tests.every(({ status }) => status === 'pass');
}

/** The implementation that got further is the one that the student wrote for. */
function progressOf({ tests, compileError }: TestReport): number {
  return compileError ? -1 : tests.filter(({ status }) => status === 'pass').length;
}

function layout(files: string[]): ExerciseFiles {
  const code = files.filter((path) => path.endsWith('.scm'));
  return { solution: code.filter((path) => !TEST_FILE.test(path)), test: code.filter((path) => TEST_FILE.test(path)) };
}

const scheme: Adapter = { tests: 'per-test', verified: true, tools: SCHEME_TOOLS, test, layout };

export default scheme;
