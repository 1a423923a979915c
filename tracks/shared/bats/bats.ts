import type { ExerciseFiles, Plan, ReportedTest, TestContext, TestReport, Tool } from '../../../src/adapter/index.ts';
import { type DeclaredTest, reconcile } from '../reconcile.ts';
import { parseTap, type Tap, type TapResult, testFromTap } from '../tap.ts';
import { activateBatsTests, declaredBatsTests } from './test-file.ts';

const TEST_FILE = /^[^/]+(\.bats|_test\.sh)$/;
// Exercism's test runners have these, so a solution may count on them.
const MISSING_PROGRAM = /\b(bc|gawk|jq): command not found/;
const STACK_LINE = /^ ?\(?(from function `.*' in file bats-|in test file ).*\n/gm;

export const BATS_TOOLS: Tool[] = [
  { name: 'bats', minimum: '1.2', install: 'sudo apt install bats (on macOS: brew install bats-core)' },
  { name: 'bash', minimum: '4.3', install: 'sudo apt install bash (on macOS: brew install bash)' },
];

export function* runBats(context: TestContext): Plan<TestReport> {
  const { copy, files } = context;
  if (files.test.length === 0) return { tests: [] };
  const declared = files.test.flatMap((file) => declaredBatsTests(copy.read(file) ?? ''));
  for (const file of files.test) copy.edit(file, activateBatsTests);
  const run = yield {
    kind: 'run',
    title: 'Running the tests',
    command: 'bats',
    args: ['--tap', ...context.runnerArgs, ...files.test.map((file) => `./${file}`)],
    env: { BATS_RUN_SKIPPED: 'true', RUN_HARD_TEST: String(context.optional) },
  };
  const tests = testsFromBats(declared, parseTap(run.stdout));
  const missing = MISSING_PROGRAM.exec(failureMessages({ tests }))?.[1];
  if (missing) {
    throw context.cannotRun(
      'toolchain_missing',
      `${missing} is not installed. Install it: sudo apt install ${missing}`,
    );
  }
  return { tests };
}

export function testsFromBats(declared: DeclaredTest[], { results, planned }: Tap): ReportedTest[] {
  // A solution can write to the stream too, but its `ok` never hides a failure.
  const byNumber = new Map<number, TapResult>();
  for (const result of results) {
    if (byNumber.get(result.number)?.ok !== false) byNumber.set(result.number, result);
  }
  const reported = [...byNumber.values()].map(testFromBats);
  // Bats expands variables in a name, so positions are the surer match unless a filter has left tests out.
  const isWholeFile = planned === declared.length;
  const named = declared.map((test, index) => ({ ...test, name: (isWholeFile && reported[index]?.name) || test.name }));
  const tests = reconcile(named, reported);
  const running = isWholeFile ? tests[reported.length] : undefined;
  if (running) running.status = 'unfinished';
  return tests.map((test, index) =>
    test.status === 'not-run' && declared[index]?.optional ? { ...test, status: 'optional' } : test,
  );
}

function testFromBats(result: TapResult): ReportedTest {
  const test = testFromTap(result);
  const line = /in test file (?:\.\/)?(\S+), line (\d+)/.exec(test.message ?? '');
  if (!line) return test;
  return { ...test, message: `${line[1]}:${line[2]}: ${test.message?.replace(STACK_LINE, '').trim()}` };
}

export function failureMessages({ tests }: TestReport): string {
  return tests.flatMap(({ message }) => message ?? []).join('\n');
}

/** After a failure, asks the interpreter whether the solution even parses. */
export function* withSyntaxCheck(
  context: TestContext,
  report: TestReport,
  command: string,
  args: string[],
): Plan<TestReport> {
  const [file] = context.files.solution;
  if (!file || !report.tests.some(({ status }) => status === 'fail')) return report;
  const check = yield {
    kind: 'run',
    title: 'Checking the syntax',
    command,
    args: [...args, `./${file}`],
    builds: true,
    mayFail: true,
  };
  return check.ok || check.limit ? report : { tests: [], compileError: check.stderr };
}

export function batsLayout(extension: string): (files: string[]) => ExerciseFiles {
  return (files) => ({
    solution: files.filter((path) => path.endsWith(extension) && !TEST_FILE.test(path)),
    test: files.filter((path) => TEST_FILE.test(path)),
  });
}
