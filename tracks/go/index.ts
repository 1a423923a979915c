import type { Adapter, ExerciseFiles, Plan, TestContext, TestReport } from '../../src/adapter/index.ts';
import { orMissingPackage } from '../shared/missing-package.ts';
import { reconcile } from '../shared/reconcile.ts';
import { activateGoTests } from './activate.ts';
import { compileTests } from './compile.ts';
import { linter } from './lint.ts';
import { readGoReport } from './report.ts';
import { C_COMPILER, GO } from './toolchain.ts';

const REPORT = 'report.txt';
const RACE_FLAG = /^--?race$/;

function* runTests(context: TestContext): Plan<TestReport> {
  const { declared, tags } = activateGoTests(context);
  // The student's own tests count only beside the exercise's.
  if (!declared.some(({ file = '' }) => context.files.test.includes(file))) return { tests: [] };
  const binary = yield* compileTests(context, { tags, vet: true, race: asksForRaceDetector(context) });
  if (binary.compileError !== undefined) return { tests: reconcile(declared, []), compileError: binary.compileError };

  const run = yield {
    kind: 'run',
    title: 'Running the tests',
    command: binary.path,
    args: ['-test.v=test2json', '-test.paniconexit0', '-test.short', ...binaryFlags(context.runnerArgs)],
    env: { XR_REPORT: context.scratch.path(REPORT), GORACE: 'atexit_sleep_ms=0' },
  };
  const badFlag = /^(flag provided but not defined|flag needs an argument|invalid .*value).*/.exec(run.stderr)?.[0];
  if (badFlag && context.runnerArgs.length > 0) {
    throw context.cannotRun('unsupported', `The Go tests refused what follows "--": ${badFlag}. See: go help testflag`);
  }
  if (badFlag?.includes('-test.'))
    throw context.cannotRun('harness_failed', `The Go tests refused xr's flag: ${badFlag}`);
  return readGoReport(declared, context.scratch.read(REPORT) ?? '', run);
}

function asksForRaceDetector({ custom, runnerArgs, copy }: TestContext): boolean {
  const flags = [...runnerArgs, ...(Array.isArray(custom.testingFlags) ? custom.testingFlags : [])];
  return flags.some((flag) => RACE_FLAG.test(flag)) || /\bgo test\b.* --?race\b/.test(copy.read('README.md') ?? '');
}

/** The flags of `go test` as a test binary spells them. `-v` is always on. */
function binaryFlags(args: string[]): string[] {
  return args
    .filter((arg) => !RACE_FLAG.test(arg))
    .map((arg) => arg.replace(/^--?(?:test\.)?(?=[a-z])/, '-test.'))
    .filter((arg) => !/^-test\.v(=|$)/.test(arg));
}

function layout(files: string[]): ExerciseFiles {
  const code = files.filter((path) => path.endsWith('.go'));
  const isTest = (path: string): boolean => path.endsWith('_test.go');
  return { solution: code.filter((path) => !isTest(path)), test: code.filter(isTest) };
}

export default {
  tests: 'per-test',
  verified: true,
  refuses: ['code-page'],
  tools: [GO, C_COMPILER],
  test: (context) => orMissingPackage(runTests(context)),
  linter,
  layout,
  site: () => import('./site.ts'),
  bench: () => import('./bench.ts'),
  caller: () => import('./caller.ts'),
} satisfies Adapter;
