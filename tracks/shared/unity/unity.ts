import type { Context, ExerciseFiles, Plan, Step, TestContext, TestReport } from '../../../src/adapter/index.ts';
import { buildStep } from '../cc/toolchain.ts';
import { withoutWarnings } from '../diagnostics.ts';
import { eventsEnvironment, readEvents, testsFromEvents } from '../events/events.ts';
import { reconcile } from '../reconcile.ts';
import { activateUnityTests, declaredUnityTests } from './test-file.ts';

const UNITY_SOURCE = /(^|\/)(test-framework|vendor)\/unity\.c$/;
const FRAMEWORK_FILE = /(^|\/)(test-framework|vendor)\//;
const TEST_FILE = /(^|\/)test_[^/]+\.c$|_test\.c$/;
const MAKE_SUMMARY = /^g?make: \*\*\* \[.*\n?/gm;

/** Builds `program` with the exercise's own makefile, with every test switched on, and runs it. */
export function* runUnityTests(context: TestContext, program: string): Plan<TestReport> {
  const { copy, files } = context;
  const declared = files.test.flatMap((file) => declaredUnityTests(copy.read(file) ?? ''));
  for (const file of files.test) copy.edit(file, activateUnityTests);
  injectReporter(context);

  const built = yield makeStep(context, program);
  if (!built.ok) return { tests: [], compileError: withoutWarnings(built.stderr.replace(MAKE_SUMMARY, '')) };
  const run = yield {
    kind: 'run',
    title: 'Running the tests',
    command: `./${program}`,
    args: context.runnerArgs,
    env: eventsEnvironment(context),
  };
  const results = testsFromEvents(readEvents(context), run).map((test) => ({
    ...test,
    message: test.message?.replace(`:${test.name}:FAIL`, ''),
  }));
  return { tests: reconcile(declared, results) };
}

/** Always builds afresh: a program or object that came with the solution must not stand in for its source. */
export function makeStep(context: Context, target: string, compilerFlags: string[] = []): Step {
  const compiler = [context.tool('cc')?.path, ...compilerFlags].join(' ');
  return buildStep('make', ['--always-make', '--jobs=3', `CC=${compiler}`, target]);
}

export function unityLayout(files: string[]): ExerciseFiles {
  const code = files.filter((path) => /\.(c|h|asm)$/.test(path) && !FRAMEWORK_FILE.test(path));
  return { solution: code.filter((path) => !TEST_FILE.test(path)), test: code.filter((path) => TEST_FILE.test(path)) };
}

/** The path of the exercise's copy of unity.c. */
export function unitySource(context: Context): string {
  const paths = context.copy.list();
  const unity = paths.find((path) => UNITY_SOURCE.test(path));
  if (unity && paths.some((path) => /^(GNU)?makefile$/i.test(path))) return unity;
  throw context.cannotRun('unsupported', 'The makefile or the copy of Unity is missing. Download the solution again.');
}

function injectReporter(context: Context): void {
  const { copy } = context;
  const unity = unitySource(context);
  const original = `${unity}.original`;
  copy.copy(copy.path(unity), original);
  const harness = context.harness('shared/unity/harness/unity.c');
  copy.write(unity, `#define XR_REAL_UNITY "${copy.path(original)}"\n#include "${harness}"\n`);
}
