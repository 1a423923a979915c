import type { Lint } from '../../adapter/index.ts';
import { paint, wrapped } from '../../base/terminal/output.ts';
import { clip, nameSome, plural } from '../../base/text/format.ts';
import { harmless, harmlessLine } from '../../base/text/harmless.ts';
import type { TestRecord, TestResult } from '../../run/result.ts';
import { describeSlowest, inSeconds } from '../../run/site/duration.ts';
import type { RanStep } from '../../run/workbench/run-plan.ts';
import { solutionIfValid } from '../../workspace/solutions.ts';
import { sourcesOf } from './causes.ts';
import { type FailureOptions, renderFailures } from './failures.ts';

const NAMES_LISTED = 8;
const LINTS_LISTED = 20;

/** The verdict in words, such as "20 of 22 tests passed". */
export function summariseTests({ status, tests, xr }: TestResult): string {
  if (xr.fault === 'compile') return 'does not compile or load';
  if (tests.length === 0) return 'no test ran';
  if (xr.verdictFrom === 'exit-code')
    return `the test command ${status === 'pass' ? 'succeeded' : 'failed'} (judged by its exit code alone)`;
  const counts = tally(tests, tests.length + xr.notRun.length);
  return status !== 'pass' && xr.fault && xr.fault !== 'not-run'
    ? `${counts}, but the run did not end cleanly`
    : counts;
}

function tally(tests: TestRecord[], total: number = tests.length, noun = 'test'): string {
  return `${tests.filter(hasPassed).length} of ${plural(total, noun)} passed`;
}

function hasPassed(test: TestRecord): boolean {
  return test.status === 'pass';
}

/** The details, then the verdict. */
export function renderVerdict(result: TestResult, verbose = false): string {
  const solution = solutionIfValid(result.xr.dir);
  return [renderDetails(result, { verbose, sources: solution && sourcesOf(solution) }), renderVerdictLine(result)]
    .filter(Boolean)
    .join('\n\n');
}

export function renderVerdictLine(result: TestResult): string {
  const label = result.status === 'pass' ? paint('green', 'PASS') : paint('red', 'FAIL');
  const { track, exercise, ownTests } = result.xr;
  const own = ownTests.length > 0 ? `, counting ${ownTests.length} of the student's own` : '';
  return wrapped(`${paint('bold', label)} ${track}/${exercise}: ${summariseTests(result)}${own}`, 5);
}

/** What stands above the verdict. It is empty after a plain, quick pass. */
export function renderDetails({ tests, message, xr }: TestResult, options: FailureOptions): string {
  const sections = [
    ...renderFailures(tests, { ...options, ownTests: xr.ownTests }),
    xr.fault !== 'compile' && xr.notRun.length > 0 && renderList('Not run:', xr.notRun.map(harmlessLine), NAMES_LISTED),
    // Only a limit's message is xr's own prose. The others are a tool's output.
    message && (xr.fault === 'limit' ? wrapped : String)(harmless(clip(message, 60))),
    renderTasks(tests).join('\n'),
    xr.slow && wrapped(`The tests took ${inSeconds(xr.slow.seconds)}.${describeSlowest(xr.slow)}`, 2),
    xr.ownTests.length > 0 && wrapped(`The student's own tests: ${nameSome(xr.ownTests)}`, 2),
  ];
  return sections.filter(Boolean).join('\n\n');
}

function renderTasks(tests: TestRecord[]): string[] {
  const ids = [...new Set(tests.map((test) => test.task_id))];
  if (!ids.some((id) => id !== undefined)) return [];
  return ids.map((id) => {
    const group = tests.filter((test) => test.task_id === id);
    const mark = group.every(hasPassed) ? paint('green', '✓') : paint('red', '✗');
    return `${mark} ${id === undefined ? 'Other' : `Task ${id}`}: ${tally(group)}`;
  });
}

function renderList(heading: string, items: string[], most: number): string {
  const rest = items.length > most ? [paint('dim', `… and ${items.length - most} more (--json lists all)`)] : [];
  return [paint('bold', heading), ...[...items.slice(0, most), ...rest].map((item) => wrapped(`  ${item}`, 2))].join(
    '\n',
  );
}

export function renderOptional(tests: TestRecord[], options: FailureOptions): string {
  if (tests.length === 0) return 'No optional test ran.';
  return [
    `${tally(tests, tests.length, 'optional test')} (they do not decide the verdict)`,
    ...renderFailures(tests, options),
  ].join('\n\n');
}

export function renderLints(lints: Lint[]): string {
  const tools = [...new Set(lints.map((lint) => lint.tool))].join(', ');
  const items = lints.map((lint) => {
    const rule = lint.rule ? paint('dim', ` [${harmlessLine(lint.rule)}]`) : '';
    const firstLine = lint.message.split('\n')[0] ?? '';
    return `${paint('cyan', harmlessLine(`${lint.file}:${lint.line}`))} ${harmlessLine(firstLine.slice(0, 300))}${rule}`;
  });
  return renderList(`${plural(lints.length, 'finding')} from ${tools}:`, items, LINTS_LISTED);
}

/** Each command with its raw output, for `--verbose`. */
export function renderSteps(steps: RanStep[]): string {
  return steps
    .map(({ step, result }) => harmless(`$ ${[step.command, ...step.args].join(' ')}\n${result.output}`))
    .join('\n');
}
