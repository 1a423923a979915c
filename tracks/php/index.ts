import type {
  Adapter,
  Context,
  ExerciseFiles,
  Plan,
  ReportedTest,
  TestContext,
  TestReport,
} from '../../src/adapter/index.ts';
import { excuseOldInterpreter } from '../shared/newer-features.ts';
import { reconcile } from '../shared/reconcile.ts';
import { phpcs } from './phpcs.ts';
import { runPhpunit } from './phpunit.ts';
import { type TestMethod, testMethods } from './test-file.ts';
import { PHP, PHP_VERSIONS, PHPUNIT, PHPUNIT_VERSIONS, requireExtensions, requireSuitablePhp } from './toolchain.ts';

const TEST_FILE = /(Test|_test)\.php$/;

function* test(context: TestContext): Plan<TestReport> {
  const methods = context.files.test.flatMap((file) => testMethods(context.copy.read(file) ?? ''));
  const { run, results, finished } = yield* runPhpunit(context);
  const report: TestReport = { tests: inFileOrder(methods, results) };
  if (run.limit) return report;
  if (results.length === 0) requireSuitablePhp(context, run.output);
  if (!finished) report.crash = `PHPUnit ended before its last test.\n${run.output}`;
  // The tests load the solution themselves, so a syntax error looks like a failure of the first.
  const anyPassed = results.some(({ status }) => status === 'pass');
  const compileError = run.ok || anyPassed ? undefined : yield* checkSyntax(context);
  const outcome = compileError ? { tests: [], compileError } : report;
  requireExtensions(context, outcome);
  excuseOldInterpreter(context, PHP_VERSIONS, outcome);
  excuseOldInterpreter(context, PHPUNIT_VERSIONS, outcome);
  return outcome;
}

/** Gives each result its method's title. A method with a data provider has many results. */
function inFileOrder(methods: TestMethod[], results: ReportedTest[]): ReportedTest[] {
  const methodOf = ({ name }: ReportedTest): string | undefined => name.split(' ')[0];
  const known = methods.flatMap(({ method, ...declared }) => {
    const own = results.filter((result) => methodOf(result) === method && result.status !== 'not-run');
    const skipped = results.some((result) => methodOf(result) === method && result.status === 'not-run');
    const ran = own.map((result) => ({
      ...declared,
      ...result,
      name: declared.name + result.name.slice(method.length),
    }));
    return own.length === 0 || skipped ? [...ran, ...reconcile([declared], [])] : ran;
  });
  return [...known, ...results.filter((result) => !methods.some(({ method }) => method === methodOf(result)))];
}

function* checkSyntax(context: Context): Plan<string | undefined> {
  for (const file of context.files.solution.filter((path) => path.endsWith('.php'))) {
    const { ok, stdout } = yield {
      kind: 'run',
      title: 'Checking the syntax',
      command: 'php',
      args: ['-d', 'display_errors=1', '-d', 'log_errors=0', '-l', context.copy.path(file)],
      builds: true,
      mayFail: true,
    };
    if (!ok) return stdout.replace(/^Errors parsing .*/m, '');
  }
  return undefined;
}

function layout(files: string[]): ExerciseFiles {
  const code = files.filter((path) => path.endsWith('.php') && !path.startsWith('vendor/'));
  return { solution: code.filter((path) => !TEST_FILE.test(path)), test: code.filter((path) => TEST_FILE.test(path)) };
}

const php: Adapter = { tests: 'per-test', verified: true, tools: [PHP, PHPUNIT], test, linter: phpcs, layout };

export default php;
