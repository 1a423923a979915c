import type { Adapter, Context, Lint, Plan, TestContext, TestReport } from '../../src/adapter/index.ts';
import { isAtLeast } from '../../src/adapter/versions.ts';
import { type DeclaredTest, reconcileByCount } from '../shared/reconcile.ts';
import { blockAt } from '../shared/source-blocks.ts';
import { buildSwiftTests, compileErrors } from './build.ts';
import { vendorDependencies } from './packages.ts';
import { runTests } from './run.ts';

const INSTALL = 'https://www.swift.org/install';
const BUILD_LOG = 'build.log';
const TEST =
  /^[ \t]*(?:@Test\b(?:\(\s*"(?<title>(?:\\.|[^"\\])*)")?[\s\S]*?\bfunc\s+(?<name>\w+)|func (?<classic>test\w*)\(\))/gm;

/** Each test, by the title that `@Test` gives it, else by its function. */
export function declaredSwiftTests(source: string, file: string): DeclaredTest[] {
  const lines = source.split('\n');
  return [...source.matchAll(TEST)].map(({ 0: head, index, groups = {} }) => ({
    name: groups.title?.replace(/\\(["\\])/g, '$1') ?? groups.name ?? groups.classic ?? '',
    code: blockAt(lines, source.slice(0, index + head.length).split('\n').length - 1, /XCTSkip/),
    file,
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

  const built = yield* buildSwiftTests(context, needed);
  if (!built.ok) return { tests: [], compileError: compileErrors(built.output) };
  scratch.write(BUILD_LOG, built.output);
  const declared = context.files.test.flatMap((file) => declaredSwiftTests(copy.read(file) ?? '', file));
  return { tests: reconcileByCount(declared, yield* runTests(context, built.output)) };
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
  verified: true,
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
