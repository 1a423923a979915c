import type { Adapter, ExerciseFiles, Plan, TestContext, TestReport } from '../../src/adapter/index.ts';
import { excuseOldInterpreter } from '../shared/newer-features.ts';
import { linter } from './lint.ts';
import { NEWER_PYTHON } from './newer-features.ts';
import { findPytest } from './pytest.ts';
import { explainFalseStart, readPythonReport } from './report.ts';
import { harnessStep, PYTHON } from './toolchain.ts';

const TEST_FILE = /_test\.py$/;
const TEST_HELPER = /(^|\/)(test_|conftest\.py$)|_test_data\.py$/;
const SETTINGS_FILES = ['pytest.ini', '.pytest.ini', 'pyproject.toml', 'tox.ini', 'setup.cfg'];
const REPORT = 'report.jsonl';

function* test(context: TestContext): Plan<TestReport> {
  const { files, optional, copy } = context;
  if (files.test.length === 0) return { tests: [] };
  const packages = yield* findPytest(context);
  if (packages.length > 0 && copy.exists('conftest.py')) {
    context.warn(
      'The solution comes with a conftest.py. pytest loads it, as on the site, and it can change the tests.',
    );
  }
  const hasSettings = SETTINGS_FILES.some(copy.exists);
  const reportFile = context.scratch.path(REPORT);
  const request = JSON.stringify({ report: reportFile, files: files.test, optional, packages, hasSettings });
  const step = harnessStep(context, 'Running the tests', 'xr_run_tests.py', [request, ...context.runnerArgs]);
  // -S leaves out the mentor's packages.
  const run = yield { ...step, args: ['-S', ...step.args], reads: packages };
  const report =
    readPythonReport(context.scratch.read(REPORT), run) ??
    explainFalseStart(context, run, hasSettings || copy.exists('conftest.py'));
  excuseOldInterpreter(context, NEWER_PYTHON, report);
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
  caller: () => import('./caller.ts'),
} satisfies Adapter;
