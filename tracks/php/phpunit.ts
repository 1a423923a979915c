import type { Plan, ReportedTest, StepResult, TestContext } from '../../src/adapter/index.ts';
import { isAtLeast } from '../../src/adapter/versions.ts';
import { describeExit } from '../shared/exit.ts';
import { parseJunit } from '../shared/junit.ts';
import { ignoresChosenInterpreter } from '../shared/system-script.ts';
import { activatePhpTests, testClass, withAnnotations } from './test-file.ts';

const CONFIG_FILE = 'phpunit.xml';
const REPORT_FILE = 'junit.xml';
const PROGRESS_FILE = 'teamcity.txt';
const PROGRESS =
  /^##teamcity\[test(Started|Failed|Ignored|Finished) name='((?:\|.|[^|'])*)'(?: message='((?:\|.|[^|'])*)')?/gm;
const HEADING = /^(\w+::test.*|Error)\n/;
const BROKEN_PROVIDER = /^The data provider specified for \w+::(\w+) is invalid/m;
// Since PHPUnit 10, which Exercism uses, a warning or notice from PHP fails no test.
const LENIENCE_OF_VERSION_10 = 'convertWarningsToExceptions="false" convertNoticesToExceptions="false"';

export interface PhpunitRun {
  run: StepResult;
  /** Named by method and data set. */
  results: ReportedTest[];
  finished: boolean;
}

/** Runs the test files under xr's own configuration, whatever the student submitted. */
export function* runPhpunit(context: TestContext): Plan<PhpunitRun> {
  const { scratch } = context;
  const isVersion9 = !isAtLeast(context.tool('phpunit')?.version ?? '', '10');
  const files = context.files.test.flatMap((file) => prepare(context, file, isVersion9) ?? []);
  scratch.write(CONFIG_FILE, configuration(files, isVersion9));
  const [command, ...start] = phpunitCommand(context);
  const run = yield {
    kind: 'run',
    title: 'Running the tests',
    command,
    args: [
      ...start,
      ...['--configuration', scratch.path(CONFIG_FILE), '--do-not-cache-result'],
      ...['--log-junit', scratch.path(REPORT_FILE), '--log-teamcity', scratch.path(PROGRESS_FILE)],
      ...context.runnerArgs,
    ],
  };
  const reported = parseJunit(scratch.read(REPORT_FILE));
  const results = reported?.map(tidy);
  return { run, results: results ?? progressSoFar(scratch.read(PROGRESS_FILE) ?? '', run), finished: !!reported };
}

function phpunitCommand(context: TestContext): [string, ...string[]] {
  if (!ignoresChosenInterpreter(context, 'phpunit', 'php')) return ['phpunit'];
  // The system's PHPUnit may be older than this PHP, and its deprecations are not the student's output.
  const settings = ['-d', 'include_path=.:/usr/share/php', '-d', 'error_reporting=E_ALL&~E_DEPRECATED'];
  return ['php', ...settings, context.tool('phpunit')?.path ?? ''];
}

/** PHPUnit 9 calls a test whose data provider failed just "Error". */
function tidy({ name, message, ...result }: ReportedTest): ReportedTest {
  return { ...result, name: BROKEN_PROVIDER.exec(message ?? '')?.[1] ?? name, message: message?.replace(HEADING, '') };
}

/** PHPUnit wants a file named after its class, which older exercises lack. */
function prepare({ copy, optional }: TestContext, file: string, isVersion9: boolean): string | undefined {
  const source = activatePhpTests(copy.read(file) ?? '', optional);
  const className = testClass(source);
  if (!className) return undefined;
  const path = file.replace(/[^/]+$/, `${className}.php`);
  copy.write(path, isVersion9 ? withAnnotations(source) : source);
  return copy.path(path);
}

function configuration(files: string[], isVersion9: boolean): string {
  const escaped = files.map((file) => file.replaceAll('&', '&amp;').replaceAll('<', '&lt;'));
  return `<phpunit beStrictAboutTestsThatDoNotTestAnything="false" ${isVersion9 ? LENIENCE_OF_VERSION_10 : ''}>
  <testsuites><testsuite name="exercise">${escaped.map((file) => `<file>${file}</file>`).join('')}</testsuite></testsuites>
  <php><ini name="memory_limit" value="300M"/></php>
</phpunit>`;
}

/** The JUnit report is written at the very end. This log can hold the student's output, so it only explains a crash. */
function progressSoFar(log: string, run: StepResult): ReportedTest[] {
  const plain = (text: string): string => text.replace(/\|(.)/g, (_, escaped) => (escaped === 'n' ? '\n' : escaped));
  const tests: ReportedTest[] = [];
  for (const [, event, name = '', message = ''] of log.matchAll(PROGRESS)) {
    const running = tests.at(-1);
    if (event === 'Started') tests.push({ name: plain(name), status: 'unfinished', message: describeExit(run) });
    else if (running?.status !== 'unfinished') continue;
    else if (event === 'Failed') Object.assign(running, { status: 'fail', message: plain(message) });
    else running.status = event === 'Ignored' ? 'not-run' : 'pass';
  }
  return tests;
}
