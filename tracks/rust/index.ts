import type { Adapter, ExerciseFiles, Plan, TestContext, TestReport } from '../../src/adapter/index.ts';
import { compileLibrary, compileProgram, libraryFlags, linkFlags } from './compile.ts';
import { type Crate, prepareCrate } from './crate.ts';
import { activateDocTests, runDocTests } from './doc-tests.ts';
import { runTestBinary } from './libtest.ts';
import { linter } from './lint.ts';
import { writtenTests } from './source.ts';
import { RUST_TOOLS } from './toolchain.ts';

const TEST_FILE = /^tests\/[^/]+(\.rs|\/main\.rs)$/;
const OUTSIDE_LIBRARY = /^(tests|benches|examples)\//;
// Linking is quicker without symbols, and a panic names its line all the same.
const TEST_FLAGS = ['--test', '-Cstrip=symbols'];

/** A file that is compiled into a test binary. */
interface Suite {
  source: string;
  flags: string[];
}

function* test(context: TestContext): Plan<TestReport> {
  const { copy } = context;
  const crate = yield* prepareCrate(context, { allFeatures: context.optional });
  if ('compileError' in crate) return { tests: [], ...crate };
  const libraryFiles = copy.list().filter((path) => path.endsWith('.rs') && !OUTSIDE_LIBRARY.test(path));
  for (const path of libraryFiles) copy.edit(path, activateDocTests);
  const sources = libraryFiles.map((path) => copy.read(path) ?? '');
  const failure = yield* compileLibrary(context, crate);
  if (failure) return { tests: [], ...failure };

  const reports = [yield* runSuites(context, crate, exerciseSuites(context, crate))];
  // The student's own tests count only beside the exercise's.
  if (reports.every(({ tests }) => tests.length > 0)) {
    if (sources.some((source) => /#\[[\w:]*test|\bcfg\(.*\btest\b/.test(source))) {
      const flags = [...libraryFlags(crate), ...crate.externs.tests];
      reports.push(yield* runSuites(context, crate, [{ source: crate.manifest.libraryPath, flags }]));
    }
    reports.push(yield* runDocTests(context, crate, sources));
  }
  return combine(reports);
}

/** Features switch optional tests on, so the test files see none by default, whatever the manifest enables. */
function exerciseSuites(context: TestContext, crate: Crate): Suite[] {
  const flags = [
    '--crate-name=tests',
    '--cap-lints=allow',
    ...linkFlags(context, crate),
    ...(context.optional ? crate.featureFlags : []),
  ];
  const paths = new Set([...context.files.test, ...context.copy.list('tests')]);
  return [...paths].filter((path) => TEST_FILE.test(path)).map((source) => ({ source, flags }));
}

function* runSuites(context: TestContext, crate: Crate, suites: Suite[]): Plan<TestReport> {
  const binary = context.scratch.path('tests.exe');
  const reports: TestReport[] = [];
  for (const { source, flags } of suites) {
    const failure = yield* compileProgram(context, crate, source, binary, [...TEST_FLAGS, ...flags]);
    if (failure) return combine([...reports, { tests: [], ...failure }]);
    reports.push(yield* runTestBinary(context, crate, binary, writtenTests(context.copy.read(source) ?? '')));
  }
  return combine(reports);
}

function combine(reports: TestReport[]): TestReport {
  return {
    tests: reports.flatMap(({ tests }) => tests),
    compileError: reports.find(({ compileError }) => compileError !== undefined)?.compileError,
    crash: reports.find(({ crash }) => crash)?.crash,
  };
}

function layout(files: string[]): ExerciseFiles {
  return {
    solution: files.filter((path) => /^src\/.*\.rs$/.test(path) || path === 'Cargo.toml').reverse(),
    test: files.filter((path) => TEST_FILE.test(path)),
  };
}

export default {
  tests: 'per-test',
  verified: true,
  refuses: ['code-page'],
  tools: RUST_TOOLS,
  test,
  linter,
  layout,
  bench: () => import('./bench.ts'),
} satisfies Adapter;
