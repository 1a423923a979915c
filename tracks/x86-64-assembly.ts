import type { Adapter, Plan, TestContext, TestReport } from '../src/adapter/index.ts';
import { CC, MAKE } from './shared/cc/toolchain.ts';
import { runUnityTests, unityLayout } from './shared/unity/unity.ts';

// The tests are C and include nothing of the student's, so the solution cannot be why they do not compile.
const ERROR_IN_TESTS = /^(\S+_test\.c:\d+:\d+: error|cc1?: error: unrecognized command).*/m;

function* test(context: TestContext): Plan<TestReport> {
  if (process.arch !== 'x64' && process.platform !== 'darwin') {
    throw context.cannotRun('unsupported', `This track needs an x86-64 processor, and this one is ${process.arch}.`);
  }
  const report = yield* runUnityTests(context, 'tests');
  const error = ERROR_IN_TESTS.exec(report.compileError ?? '')?.[0];
  if (!error) return report;
  const problem = `cc ${context.tool('cc')?.version} cannot compile this exercise's tests, which are C23.`;
  throw context.cannotRun('toolchain_too_old', `${problem} Install GCC 13 or later as cc.\n${error}`);
}

const assembly: Adapter = {
  tests: 'per-test',
  verified: true,
  tools: [{ name: 'nasm', probe: ['-v'], install: 'sudo apt install nasm (on macOS: brew install nasm)' }, CC, MAKE],
  test,
  layout: unityLayout,
};

export default assembly;
