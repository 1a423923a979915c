import type { Adapter, ExerciseFiles, Plan, TestContext, TestReport } from '../../src/adapter/index.ts';
import { linter } from './lint.ts';
import { excuseOldPython } from './newer-features.ts';
import { readReport } from './report.ts';
import { harnessStep, PYTHON } from './toolchain.ts';

const TEST_FILE = /_test\.py$/;
const TEST_HELPER = /(^|\/)(test_|conftest\.py$)|_test_data\.py$/;
const REPORT = 'report.jsonl';

function* test(context: TestContext): Plan<TestReport> {
  const request = { report: context.scratch.path(REPORT), files: context.files.test, optional: context.optional };
  const args = [JSON.stringify(request), ...context.runnerArgs];
  const run = yield harnessStep(context, 'Running the tests', 'xr_run_tests.py', args);
  const report = readReport(context, context.scratch.read(REPORT), run);
  excuseOldPython(context, report);
  return report;
}

function layout(files: string[]): ExerciseFiles {
  const code = files.filter((path) => path.endsWith('.py') && !path.startsWith('.'));
  return {
    solution: code.filter((path) => !TEST_FILE.test(path) && !TEST_HELPER.test(path)),
    test: code.filter((path) => TEST_FILE.test(path)),
  };
}

export default {
  tests: 'per-test',
  verified: true,
  refuses: ['code-page'],
  tools: [PYTHON],
  test,
  linter,
  layout,
  bench: () => import('./bench.ts'),
} satisfies Adapter;
