import type { Adapter, ExerciseFiles, Plan, ReportedTest, TestContext, TestReport } from '../src/adapter/index.ts';
import { parseJson } from './shared/json-lines.ts';
import { excuseOldInterpreter, type LanguageFeatures } from './shared/newer-features.ts';

const DOWNLOAD = 'https://sqlite.org/download.html';
const RESULTS_FILE = 'results.json';
const PRINTED_FILE = 'user_output.md';
const RESULTS_COMMAND = /^\.once\s+\S*output\.json\S*/m;
const ORDERED_AGGREGATE = /\b(group_concat|string_agg|jsonb?_group_\w+)\s*\([^;]*?\border\s+by\b/i;

interface Row {
  name?: string;
  description?: string;
  status: string;
  message: string | null;
  test_code: string | null;
  task_id: number | null;
}

function* test(context: TestContext): Plan<TestReport> {
  const { copy, scratch, files } = context;
  // The results go where no submitted file can stand in for them.
  const resultsCommand = `.once ${JSON.stringify(scratch.path(RESULTS_FILE))}`;
  for (const file of copy.list().filter((path) => path.endsWith('.sql') && !files.solution.includes(path))) {
    if (!RESULTS_COMMAND.test(copy.read(file) ?? '')) continue;
    copy.edit(file, (script) => script.replace(RESULTS_COMMAND, () => resultsCommand));
  }
  const run = yield {
    kind: 'run',
    title: 'Running the tests',
    command: 'sqlite3',
    args: ['-bail', ...context.runnerArgs],
    stdin: files.test.map((file) => copy.read(file)).join('\n'),
  };
  const rows = parseJson<Row[]>(scratch.read(RESULTS_FILE));
  const tests = Array.isArray(rows) ? rows.map((row) => toReportedTest(row, copy.read(PRINTED_FILE))) : [];
  const error = run.ok ? undefined : run.stderr;
  if (!run.limit) excuseOldInterpreter(context, versions(context), { tests, compileError: error });
  return error && /^(Parse error|Error)/m.test(error) ? { tests, compileError: error } : { tests, crash: error };
}

/** The solution runs once for all cases, so what it printed belongs to every failure. */
function toReportedTest(row: Row, printed: string | undefined): ReportedTest {
  const passed = row.status === 'pass';
  return {
    name: String(row.name ?? row.description),
    status: passed ? 'pass' : 'fail',
    message: row.message ?? 'The solution gave no matching row for this case.',
    output: passed ? undefined : printed,
    code: row.test_code ?? undefined,
    taskId: row.task_id ?? undefined,
  };
}

function versions({ copy, files }: TestContext): LanguageFeatures {
  const ordersAnAggregate = files.solution.some((file) => ORDERED_AGGREGATE.test(copy.read(file) ?? ''));
  return {
    tool: 'sqlite3',
    trackVersion: '3.51',
    suspect: /no such function|syntax error/i,
    upgrade: DOWNLOAD,
    introduced: {
      '3.51': /no such table: jsonb_(each|tree)/i,
      '3.50': /no such function: unistr\w*/i,
      '3.48': /no such function: if\b|wrong number of arguments to function ii?f\(\)/i,
      '3.46': /no such function: json_pretty|unrecognized token: "\d+_\d[\d_]*"/i,
      '3.45': /no such function: jsonb\w*/i,
      '3.44': ordersAnAggregate
        ? /no such function: (concat|concat_ws|string_agg)\b|near "order": syntax error/i
        : /no such function: (concat|concat_ws|string_agg)\b/i,
      '3.43': /no such function: (octet_length|timediff)/i,
      '3.42': /no such function: json_error_position/i,
      '3.41': /no such function: unhex/i,
      '3.39': /RIGHT and FULL OUTER JOINs are not currently supported/,
    },
  };
}

function layout(files: string[]): ExerciseFiles {
  const test = files.filter((path) => path.endsWith('_test.sql'));
  const solution = test.map((path) => path.replace(/_test\.sql$/, '.sql'));
  return { solution: solution.filter((path) => files.includes(path)), test };
}

const sqlite: Adapter = {
  tests: 'per-test',
  verified: true,
  tools: [{ name: 'sqlite3', minimum: '3.38', install: `sudo apt install sqlite3 (or ${DOWNLOAD})` }],
  test,
  layout,
};

export default sqlite;
