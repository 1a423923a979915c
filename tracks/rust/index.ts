import { relative, sep } from 'node:path';
import type { Adapter, ExerciseFiles, Plan, TestContext, TestReport } from '../../src/adapter/index.ts';
import { reconcile } from '../shared/reconcile.ts';
import { type Artifact, cargoBuild } from './cargo.ts';
import { linter } from './lint.ts';
import { writtenTests } from './source.ts';
import { declare, runDocTests, runSuite, type Suite } from './suites.ts';
import { RUST_TOOLS } from './toolchain.ts';

const TEST_FILE = /^tests\/[^/]+(\.rs|\/main\.rs)$/;
const NAMED_KINDS = ['test', 'bin', 'example', 'bench'];

/** Runs all that `cargo test -- --include-ignored` runs, one target at a time so that each has its own log. */
function* test(context: TestContext): Plan<TestReport> {
  const build = yield* cargoBuild(context, ['test', '--no-run'], { allFeatures: context.optional });
  if ('compileError' in build) return { tests: [], ...build };
  const suites = build.artifacts
    .filter(({ executable, profile }) => executable && profile.test)
    .map((artifact) => suiteOf(context, artifact))
    .sort((a, b) => Number(TEST_FILE.test(b.file)) - Number(TEST_FILE.test(a.file)) || a.file.localeCompare(b.file));

  const reports: TestReport[] = [];
  for (const file of context.files.test) {
    const suite = suites.find((candidate) => candidate.file === file);
    if (suite) reports.push(yield* runSuite(context, build.cargo, suite));
    else if (TEST_FILE.test(file)) reports.push(neverBuilt(context, file));
  }
  // The student's own tests count only beside the exercise's.
  if (reports.every(({ tests }) => tests.length === 0)) return combine(reports);
  for (const suite of suites.filter(({ file }) => !context.files.test.includes(file))) {
    reports.push(yield* runSuite(context, build.cargo, suite));
  }
  if (build.artifacts.some(({ target }) => target.doctest)) reports.push(yield* runDocTests(context, build.cargo));
  return combine(reports);
}

function suiteOf({ copy }: TestContext, { target }: Artifact): Suite {
  const kind = NAMED_KINDS.find((named) => target.kind.includes(named));
  const file = relative(copy.path(), target.src_path).replaceAll(sep, '/');
  return { file, selector: kind ? `--${kind}=${target.name}` : '--lib' };
}

/** The manifest can take a test file out of the build, as with `autotests = false`. */
function neverBuilt({ copy }: TestContext, file: string): TestReport {
  const written = writtenTests(copy.read(file) ?? '');
  const required = written.filter(({ gated }) => !gated).map(({ name }) => name);
  return { tests: reconcile(declare(required, written), []) };
}

function combine(reports: TestReport[]): TestReport {
  return {
    tests: reports.flatMap(({ tests }) => tests),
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
  site: () => import('./site.ts'),
  bench: () => import('./bench.ts'),
  caller: () => import('./caller.ts'),
} satisfies Adapter;
