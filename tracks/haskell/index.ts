import type { Adapter, ExerciseFiles, Plan, TestContext, TestReport } from '../../src/adapter/index.ts';
import { eventsEnvironment, readEvents, testsFromEvents } from '../shared/events/events.ts';
import { reconcile } from '../shared/reconcile.ts';
import { buildProgram } from './build.ts';
import { linter } from './lint.ts';
import { readComponent } from './package.ts';
import { HASKELL_TOOLS } from './toolchain.ts';

const RUNS_HSPEC = /^(main\s*=\s*)(?:hspecWith\s+defaultConfig\s*\{[^}\n]*\}|hspec\b)/m;
// The option that stops at the first failure has had two names, and each version of hspec knows only one.
const RUNNER_IMPORT = /^import\s+Test\.Hspec\.Runner\s*\(.*\)/m;

function* test(context: TestContext): Plan<TestReport> {
  const main = context.files.test.find((file) => RUNS_HSPEC.test(context.copy.read(file) ?? ''));
  if (!main) return { tests: [] };
  const component = readComponent(context, 'tests');
  if (typeof component === 'string') return { tests: [], compileError: component };
  context.copy.edit(main, (source) => reportEveryTest(source, main));
  const built = yield* buildProgram(context, main, {
    packages: [...component.packages, 'hspec', 'hspec-core'],
    options: [`-i${context.harness('haskell/harness/test')}`, ...component.options],
  });
  if ('compileError' in built) return { tests: [], ...built };

  const run = yield {
    ...built.start,
    kind: 'run',
    title: 'Running the tests',
    args: ['--ignore-dot-hspec', '--format=silent', ...context.runnerArgs],
    env: eventsEnvironment(context),
    mergeOutput: true,
  };
  const events = readEvents(context);
  const declared = events.filter(({ event }) => event === 'declare').map(({ name }) => ({ name }));
  return { tests: reconcile(declared, testsFromEvents(events, run)) };
}

/** Keeps every line's number. Optimising the tests themselves would take longer than running them. */
function reportEveryTest(source: string, file: string): string {
  const reporting = source
    .replace(RUNNER_IMPORT, '')
    .replace(RUNS_HSPEC, '$1XrReport.run')
    .replace(/^import /m, 'import qualified XrReport; import ');
  return `{-# OPTIONS_GHC -O0 -w #-}\n{-# LINE 1 ${JSON.stringify(file)} #-}\n${reporting}`;
}

function layout(files: string[]): ExerciseFiles {
  const sourcesIn = (dir: string): string[] => files.filter((path) => path.startsWith(dir) && /\.l?hs$/.test(path));
  return { solution: sourcesIn('src/'), test: sourcesIn('test/') };
}

const haskell: Adapter = {
  tests: 'per-test',
  verified: true,
  tools: HASKELL_TOOLS,
  test,
  linter,
  bench: () => import('./bench.ts'),
  layout,
};

export default haskell;
