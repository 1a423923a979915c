import type { Folder, Plan, ReportedTest, Step, TestContext, TestReport } from '../../../src/adapter/index.ts';
import { specFiles } from './activate.ts';
import { hasPackage } from './packages.ts';
import { readJestEvents } from './report.ts';
import { withTestCode } from './test-code.ts';

const OWN_SPEC_FILE = /^\w.*\.(spec|test)\.[jt]sx?$/;
const EVENTS_FILE = 'jest-events.jsonl';

/** The exercise's own jest on its test files, if any, under a configuration that a submitted one cannot change. */
export function jestStep(context: TestContext, packages: Folder, nodeOptions: string[] = []): Step | undefined {
  const files = specFiles(context);
  if (files.length === 0) return undefined;
  context.scratch.remove(EVENTS_FILE);
  const modules = packages.path('node_modules');
  const config = {
    rootDir: context.copy.path(),
    testRegex: '\\.(spec|test)\\.[cm]?[jt]sx?$',
    transform: { '\\.[jt]sx?$': hasPackage(packages, 'ts-jest') ? 'ts-jest' : 'babel-jest' },
    moduleNameMapper: { '^(\\./.+)\\.js$': '$1' },
    testRunner: 'jest-circus/runner',
    testEnvironment: context.harness('shared/jest/harness/environment.cjs'),
    reporters: [context.harness('shared/jest/harness/reporter.cjs')],
    cacheDirectory: context.scratch.path('jest-cache'),
    watchman: false,
    // jest's own 5 s would fail a right solution on a busy machine. The site allows a whole run this long.
    testTimeout: 20_000,
  };
  const jestOptions = ['--config', JSON.stringify(config), '--runInBand', '--forceExit', '--ci'];
  return {
    kind: 'run',
    title: 'Running the tests',
    command: 'node',
    args: [
      ...nodeOptions,
      `${modules}/jest/bin/jest.js`,
      ...jestOptions,
      '--runTestsByPath',
      ...files,
      ...ownSpecFiles(context),
      ...context.runnerArgs,
    ],
    env: { XR_EVENTS: context.scratch.path(EVENTS_FILE), XR_MODULES: modules },
  };
}

/** The site runs every test file that jest finds, and switches on only the exercise's skipped tests. */
function ownSpecFiles({ copy, files }: TestContext): string[] {
  return copy.list().filter((path) => OWN_SPEC_FILE.test(path) && !files.test.includes(path));
}

export function* runJest(context: TestContext, step: Step | undefined): Plan<TestReport> {
  if (!step) return { tests: [] };
  const result = yield step;
  const events = context.scratch.read(EVENTS_FILE);
  if (events === undefined && !result.limit) {
    const lastWords = result.output
      .replace(/^\s+at .*\n/gm, '')
      .trim()
      .split('\n')
      .slice(-8)
      .join('\n');
    if (context.runnerArgs.length > 0)
      throw context.cannotRun('unsupported', `jest refused the arguments after --:\n${lastWords}`);
    const problem = "jest did not start. Check that package.json is the exercise's own, and run: xr doctor";
    throw context.cannotRun('harness_failed', `${problem}\n${lastWords}`);
  }
  const report = readJestEvents(events, result, context.custom['flag.tests.task-per-describe'] === true);
  const tests = withTestCode(report.tests, (path) =>
    specFiles(context).includes(path) ? context.copy.read(path) : undefined,
  );
  return { ...report, tests: withOwnTestsLast(tests, ownSpecFiles(context)) };
}

/** They belong to no task, and what their file leaves out, as with `test.only` or `test.todo`, is not missed. */
function withOwnTestsLast(tests: ReportedTest[], ownFiles: string[]): ReportedTest[] {
  const isOwn = ({ file = '' }: ReportedTest): boolean => ownFiles.includes(file);
  const own = tests.filter((test) => isOwn(test) && test.status !== 'not-run' && test.status !== 'optional');
  return [...tests.filter((test) => !isOwn(test)), ...own.map((test) => ({ ...test, taskId: undefined }))];
}
