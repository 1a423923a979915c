import type { Adapter, Context, ExerciseFiles, Lint, Plan, TestContext, TestReport } from '../../src/adapter/index.ts';
import { CXX, compilerWarnings, MAKE } from '../shared/cc/toolchain.ts';
import { withoutWarnings } from '../shared/diagnostics.ts';
import { eventsEnvironment, readEvents, testsFromEvents } from '../shared/events/events.ts';
import { reconcile } from '../shared/reconcile.ts';
import { buildCppTests, GOLD, INSTALL_CMAKE, stockBuildOf } from './build.ts';
import { declaredCatchTests } from './declared.ts';

function* test(context: TestContext): Plan<TestReport> {
  const built = yield* buildCppTests(context);
  if (!built.ok) return { tests: [], compileError: withoutRepeats(withoutWarnings(built.stderr)) };
  const run = yield {
    kind: 'run',
    title: 'Running the tests',
    command: context.scratch.path('build', context.exercise),
    args: ['--reporter', 'xr', '--order', 'decl', ...context.runnerArgs],
    env: eventsEnvironment(context),
  };
  const declared = context.files.test.flatMap((file) => declaredCatchTests(context.copy.read(file) ?? ''));
  return { tests: reconcile(declared, testsFromEvents(readEvents(context), run)) };
}

/** Catch's macros repeat their argument, and so the compiler its complaint. */
function withoutRepeats(diagnostics: string): string {
  return [...new Set(diagnostics.split(/^(?=\S)/m))].join('');
}

function lint(context: Context): Plan<Lint[]> {
  const standard = stockBuildOf(context)?.standard ?? '17';
  return compilerWarnings(context, 'c++', [`-std=c++${standard}`, '-Wold-style-cast', '-Wnon-virtual-dtor', '-xc++']);
}

function layout(files: string[]): ExerciseFiles {
  const code = files.filter((path) => /^[^/]+\.(cpp|h|hpp)$/.test(path));
  const isTest = (path: string): boolean => path.endsWith('_test.cpp');
  return { solution: code.filter((path) => !isTest(path)), test: code.filter(isTest) };
}

const cpp: Adapter = {
  tests: 'per-test',
  verified: true,
  tools: [
    CXX,
    { name: 'cmake', minimum: '3.16', install: INSTALL_CMAKE, optional: true },
    { ...MAKE, optional: true },
    GOLD,
  ],
  test,
  linter: { tools: [], lint },
  bench: () => import('./bench.ts'),
  layout,
};

export default cpp;
