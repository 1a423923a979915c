import type { Folder, Plan, Step, TestContext, TestReport } from '../../../src/adapter/index.ts';
import { specFiles } from './activate.ts';
import { hasPackage } from './packages.ts';
import { readJestEvents } from './report.ts';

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
      ...context.runnerArgs,
    ],
    env: { XR_EVENTS: context.scratch.path(EVENTS_FILE), XR_MODULES: modules },
  };
}

export function* runJest(context: TestContext, step: Step | undefined): Plan<TestReport> {
  if (!step) return { tests: [] };
  const result = yield step;
  const events = context.scratch.read(EVENTS_FILE);
  if (events === undefined && context.runnerArgs.length > 0 && !result.limit) {
    throw context.cannotRun(
      'unsupported',
      `jest refused the arguments after --:\n${result.output.trim().split('\n').slice(-8).join('\n')}`,
    );
  }
  return readJestEvents(events, result, context.custom['flag.tests.task-per-describe'] === true);
}
