import type { Adapter, Context, ExerciseFiles, Lint, Plan, TestContext, TestReport } from '../../src/adapter/index.ts';
import { withoutWarnings } from '../shared/diagnostics.ts';
import { eventsEnvironment, readEvents, testsFromEvents } from '../shared/events/events.ts';
import { parseJsonLines } from '../shared/json-lines.ts';
import { excuseOldInterpreter } from '../shared/newer-features.ts';
import { reconcile } from '../shared/reconcile.ts';
import { blockAt } from '../shared/source-blocks.ts';
import { ELIXIR, ELIXIR_VERSIONS, ERLANG } from './toolchain.ts';

const WARNINGS_FILE = 'warnings.jsonl';
const TEST_FILE = /_test\.exs$/;
const USES_EXUNIT = /^\s*use ExUnit\.Case\b[^#\n]*/gm;
// The message starts with the test's place already.
const TEST_FRAME = /(\n *stacktrace:)?\n *\S+_test\.exs:\d+: \(test\)\s*$/;
// Idle schedulers spin by default, which only slows a short run down.
const NO_BUSY_WAITING = '+sbwt none +sbwtdcpu none +sbwtdio none';

function* test(context: TestContext): Plan<TestReport> {
  const { copy, scratch } = context;
  const files = copy.list().filter((path) => TEST_FILE.test(path) && /^test\/|^[^/]+$/.test(path));
  const sources = new Map(files.map((file) => [file, copy.read(file)?.split('\n') ?? []]));
  for (const file of files)
    copy.edit(file, (source) => source.replace(USES_EXUNIT, '$&; setup do: Xr.Report.catch_up()'));
  const run = yield {
    kind: 'run',
    title: 'Running the tests',
    command: 'elixir',
    args: [
      context.harness('elixir/harness/run.exs'),
      ...files.map((file) => `./${file}`),
      ...(context.optional ? [] : ['--exclude', 'slow']),
      ...context.runnerArgs,
    ],
    env: {
      ...eventsEnvironment(context),
      XR_BUILD: scratch.path('ebin'),
      XR_WARNINGS: scratch.path(WARNINGS_FILE),
      ELIXIR_ERL_OPTIONS: NO_BUSY_WAITING,
      ERL_CRASH_DUMP_SECONDS: '0',
    },
    mergeOutput: true,
  };
  const events = readEvents(context);
  const declared = events
    .filter(({ event }) => event === 'declare')
    .map(({ name, file = '', line = 1, taskId, optional }) => {
      const lines = sources.get(file) ?? [];
      const code = /\bdo$/.test(lines[line - 1] ?? '') ? blockAt(lines, line - 1) : undefined;
      return { name, file, code, taskId, optional };
    });
  const compileError = !run.ok && declared.length === 0 ? withoutWarnings(run.output) : undefined;
  const results = testsFromEvents(events, run).map((test) => ({
    ...test,
    message: test.message?.replace(TEST_FRAME, ''),
  }));
  const report = { tests: reconcile(declared, results), compileError };
  if (!run.limit) excuseOldInterpreter(context, ELIXIR_VERSIONS, report);
  return report;
}

/** The track has no linter but the compiler, whose warnings the test run kept. */
function* lint({ scratch }: Context): Plan<Lint[]> {
  const warnings = parseJsonLines<Omit<Lint, 'tool'>>(scratch.read(WARNINGS_FILE));
  return warnings.map((warning) => ({ ...warning, tool: 'elixirc', message: warning.message.split('\n')[0] ?? '' }));
}

function layout(files: string[]): ExerciseFiles {
  const code = files.filter((path) => /^lib\/.*\.ex$|^(?!mix\.)[^./]+\.exs$/.test(path));
  return { solution: code.filter((path) => !TEST_FILE.test(path)), test: files.filter((path) => TEST_FILE.test(path)) };
}

const elixir: Adapter = {
  tests: 'per-test',
  verified: true,
  refuses: ['bom', 'code-page'],
  tools: [ELIXIR, ERLANG],
  test,
  linter: { tools: [], lint },
  layout,
};

export default elixir;
