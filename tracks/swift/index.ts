import type { Adapter, Context, Lint, Plan, TestContext, TestReport } from '../../src/adapter/index.ts';
import { isAtLeast } from '../../src/adapter/versions.ts';
import { parseJunit } from '../shared/junit.ts';
import { reconcileByCount } from '../shared/reconcile.ts';
import { vendorDependencies } from './packages.ts';

const INSTALL = 'https://www.swift.org/install';
const BUILD_LOG = 'build.log';
// XCTest writes the first, and Swift Testing the second.
const REPORTS = ['results.xml', 'results-swift-testing.xml'] as const;
const TEST =
  /^[ \t]*(?:@Test\b(?:\(\s*"(?<title>(?:\\.|[^"\\])*)")?[\s\S]*?\bfunc\s+(?<name>\w+)|func (?<classic>test\w*)\(\))/gm;

/** Each test's function, with the title that `@Test` gives it. */
export function declaredTests(source: string): { name: string; title?: string }[] {
  return [...source.matchAll(TEST)].map(({ groups = {} }) => ({
    name: groups.name ?? groups.classic ?? '',
    title: groups.title,
  }));
}

function* test(context: TestContext): Plan<TestReport> {
  const { copy, scratch } = context;
  const needed = /swift-tools-version:\s*([\d.]+)/.exec(copy.read('Package.swift') ?? '')?.[1] ?? '0';
  if (!isAtLeast(context.tool('swift')?.version ?? '', needed)) {
    throw context.cannotRun(
      'toolchain_too_old',
      `This exercise needs Swift ${needed} or later. Install it: ${INSTALL}`,
    );
  }
  yield* vendorDependencies(context);

  // SwiftPM's own sandbox cannot start inside xr's.
  const swift = { kind: 'run', command: 'swift', env: { RUNALL: 'true' } } as const;
  const built = yield {
    ...swift,
    title: 'Building',
    args: ['build', '--build-tests', '--disable-sandbox'],
    builds: true,
  };
  if (!built.ok) return { tests: [], compileError: built.output.replace(/^\[\d+\/\d+\].*\n/gm, '') };
  scratch.write(BUILD_LOG, built.output);

  // XCTest writes its report only with --parallel.
  const options = ['--skip-build', '--disable-sandbox', '--parallel', '--xunit-output', scratch.path(REPORTS[0])];
  const run = yield { ...swift, title: 'Running the tests', args: ['test', ...options, ...context.runnerArgs] };
  const results = REPORTS.flatMap(
    (file) => parseJunit(scratch.read(file), ({ name = '' }) => name.replace(/\(\)$/, '')) ?? [],
  );
  const declared = context.files.test.flatMap((file) => declaredTests(copy.read(file) ?? ''));
  const titles = new Map(declared.map(({ name, title }) => [name, title]));
  const tests = reconcileByCount(declared, results).map((result) => ({
    ...result,
    name: titles.get(result.name) ?? result.name,
  }));
  return { tests, crash: results.length > 0 ? undefined : run.output };
}

function* lint({ scratch }: Context): Plan<Lint[]> {
  const warnings = (scratch.read(BUILD_LOG) ?? '').matchAll(/^(.+?):(\d+):(\d+): warning: (.*)$/gm);
  return [...warnings].map(([, file = '', line, column, message = '']) => ({
    tool: 'swiftc',
    file,
    line: Number(line),
    column: Number(column),
    message,
  }));
}

const swift: Adapter = {
  tests: 'per-test',
  verified: false,
  tools: [
    { name: 'swift', install: INSTALL, inspect: (output) => ({ version: /Swift version ([\d.]+)/.exec(output)?.[1] }) },
  ],
  test,
  linter: { tools: [], lint },
  layout: (files) => ({
    solution: files.filter((path) => /^Sources\/.*\.swift$/.test(path)),
    test: files.filter((path) => /^Tests\/.*Tests\.swift$/.test(path)),
  }),
};

export default swift;
