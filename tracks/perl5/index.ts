import type {
  Adapter,
  Context,
  ExerciseFiles,
  Lint,
  Plan,
  ReportedTest,
  TestContext,
  TestReport,
} from '../../src/adapter/index.ts';
import { parseGnuFindings } from '../shared/gnu-findings.ts';
import { excuseOldInterpreter } from '../shared/newer-features.ts';
import type { DeclaredTest } from '../shared/reconcile.ts';
import { ignoresChosenInterpreter } from '../shared/system-script.ts';
import { parseTap, testFromTap } from '../shared/tap.ts';
import { markedCases } from './test-file.ts';
import { libraryEnvironment, PERL, PERL_VERSIONS, requireDeclaredVersion, requireModules } from './toolchain.ts';

const TAP_FILE = 'results.tap';
const END_OF_TEST = /=== (?:pass|fail): test \d+\n/;
const DID_NOT_LOAD = /^(BEGIN failed--compilation aborted|Compilation failed|Execution of .* aborted)/m;
const CLOSING_REMARKS = /\n(Seeded srand|Looks like|Tests were run)[\s\S]*/;

function* test(context: TestContext): Plan<TestReport> {
  requireDeclaredVersion(context);
  const tests: ReportedTest[] = [];
  for (const file of context.files.test) {
    const report = yield* runFile(context, file);
    excuseOldInterpreter(context, PERL_VERSIONS, report);
    tests.push(...report.tests);
    if (report.compileError ?? report.crash) return { ...report, tests };
  }
  return { tests };
}

function* runFile(context: TestContext, file: string): Plan<TestReport> {
  const cases = markedCases(context.copy.read(file) ?? '');
  context.scratch.remove(TAP_FILE);
  const run = yield {
    kind: 'run',
    title: 'Running the tests',
    command: 'perl',
    args: [`-I${context.harness('perl5/harness')}`, '-MXrTap', `./${file}`, ...context.runnerArgs],
    env: { ...libraryEnvironment(context), XR_TAP: context.scratch.path(TAP_FILE) },
  };
  const { results, planned, bailOut } = parseTap(context.scratch.read(TAP_FILE) ?? '');
  const printed = run.stdout.split(END_OF_TEST);
  const casesByName = new Map(cases.map((marked) => [marked.name, marked]));
  const tests = results.map(testFromTap).map((result, index) => ({
    ...casesByName.get(result.name),
    ...result,
    message: result.message?.replace(CLOSING_REMARKS, ''),
    output: printed[index],
  }));
  if (planned === results.length && !bailOut) return { tests };

  const lastWords = [printed.at(-1), run.stderr, bailOut].filter(Boolean).join('\n').trim();
  if (!run.limit) requireModules(context, lastWords);
  if (DID_NOT_LOAD.test(lastWords) || bailOut?.includes('compile')) return { tests: [], compileError: lastWords };
  const remaining = casesAfter(tests, cases, run.limit ? undefined : lastWords);
  return { tests: [...tests, ...remaining], crash: `The test file ended before its last test.\n${lastWords}` };
}

function casesAfter(finished: ReportedTest[], cases: DeclaredTest[], message?: string): ReportedTest[] {
  const names = new Set(finished.map(({ name }) => name));
  return cases
    .slice(cases.findLastIndex(({ name }) => names.has(name)) + 1)
    .map((marked, index) =>
      index === 0 ? { ...marked, status: 'unfinished', message } : { ...marked, status: 'not-run' },
    );
}

function* lint(context: Context): Plan<Lint[]> {
  const { stdout, stderr, ok, limit } = yield {
    kind: 'run',
    title: 'Linting',
    command: 'perlcritic',
    args: [
      ...['--noprofile', '--verbose', '%f:%l:%c: warning: %m [%p]\\n'],
      // It takes a signature for a prototype.
      ...['--exclude', 'ProhibitSubroutinePrototypes'],
      ...context.files.solution.map((file) => `./${file}`),
    ],
    env: ignoresChosenInterpreter(context, 'perlcritic', 'perl') ? {} : libraryEnvironment(context),
    builds: true,
    mayFail: true,
  };
  if (!ok && !stdout && !limit) context.warn(`perlcritic could not run: ${stderr.split('\n')[0]}`);
  return parseGnuFindings('perlcritic', stdout);
}

function layout(files: string[]): ExerciseFiles {
  const own = files.filter((path) => !path.startsWith('local/'));
  return { solution: own.filter((path) => path.endsWith('.pm')), test: own.filter((path) => path.endsWith('.t')) };
}

const perl5: Adapter = {
  tests: 'per-test',
  verified: true,
  tools: [PERL],
  test,
  linter: { tools: [{ name: 'perlcritic', install: 'sudo apt install libperl-critic-perl' }], lint },
  layout,
};

export default perl5;
