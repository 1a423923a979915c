import { relative, sep } from 'node:path';
import type { Adapter, ExerciseFiles, Plan, TestContext, TestReport } from '../../src/adapter/index.ts';
import { eventsEnvironment, readEvents, type TestEvent, testsFromEvents } from '../shared/events/events.ts';
import { excuseOldInterpreter } from '../shared/newer-features.ts';
import { type DeclaredTest, reconcile } from '../shared/reconcile.ts';
import { blockAt } from '../shared/source-blocks.ts';
import { rubocop } from './rubocop.ts';
import { gemEnvironment, RUBY, RUBY_VERSIONS } from './toolchain.ts';

const BENCHMARK_FILE = /^[^/]+_benchmark_test\.rb$/;
const SKIP_LINE = /^\s*#* *skip$/;

function* test(context: TestContext): Plan<TestReport> {
  const benchmarks = context.copy.list().filter((path) => BENCHMARK_FILE.test(path));
  // The site loads every test file beside the exercise's, and so the student's own too.
  const all = new Set([...context.files.test, ...context.copy.list().filter((path) => /^[^/]+_test\.rb$/.test(path))]);
  const required = [...all].filter((path) => !benchmarks.includes(path));
  const files = context.optional && benchmarks.length > 0 ? benchmarks : required;
  const run = yield {
    kind: 'run',
    title: 'Running the tests',
    command: 'ruby',
    args: [context.harness('ruby/harness/run.rb'), ...files, '--', ...context.runnerArgs],
    env: { ...gemEnvironment(context), ...eventsEnvironment(context), MT_NO_PLUGINS: '1' },
  };
  const events = readEvents(context);
  const declared = [
    ...declaredTests(context, events),
    ...(context.optional ? [] : benchmarkTests(context, benchmarks)),
  ];
  const compileError = events.find(({ event }) => event === 'load-error')?.message;
  const report = { tests: reconcile(declared, testsFromEvents(events, run)), compileError };
  excuseOldInterpreter(context, RUBY_VERSIONS, report);
  return report;
}

function declaredTests({ copy }: TestContext, events: TestEvent[]): DeclaredTest[] {
  const declarations = events.filter(({ event }) => event === 'declare');
  const files = new Set(declarations.map(({ file = '' }) => file));
  const sources = new Map([...files].map((file) => [file, copy.read(file)?.split('\n') ?? []]));
  return declarations.map(({ name, file = '', line = 1 }) => ({
    name,
    file: relative(copy.path(), file).replaceAll(sep, '/'),
    code: blockAt(sources.get(file) ?? [], line - 1, SKIP_LINE),
  }));
}

function benchmarkTests({ copy }: TestContext, files: string[]): DeclaredTest[] {
  const source = files.map((file) => copy.read(file)).join('\n');
  return [...source.matchAll(/^\s*def (bench_\w+)/gm)].map(([, name = '']) => ({ name, optional: true }));
}

function layout(files: string[]): ExerciseFiles {
  const code = files.filter((path) => path.endsWith('.rb'));
  const isTest = (path: string): boolean => path.endsWith('_test.rb');
  return { solution: code.filter((path) => !isTest(path)), test: code.filter(isTest) };
}

const ruby: Adapter = {
  tests: 'per-test',
  verified: true,
  refuses: ['code-page'],
  tools: [RUBY],
  test,
  linter: rubocop,
  bench: () => import('./bench.ts'),
  caller: () => import('./caller.ts'),
  layout,
};

export default ruby;
