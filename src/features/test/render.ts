import type { Lint } from '../../adapter/index.ts';
import { paint } from '../../base/terminal/output.ts';
import { clip, indent, plural } from '../../base/text/format.ts';
import { harmless, harmlessLine } from '../../base/text/harmless.ts';
import type { TestRecord, TestResult } from '../../run/result.ts';
import type { RanStep } from '../../run/workbench/run-plan.ts';

const FAILURES_IN_FULL = 5;
const NAMES_LISTED = 15;
const LINTS_LISTED = 20;

/** The verdict in words, such as "20 of 22 tests passed". */
export function summarise({ status, tests, xr }: TestResult): string {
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

export function renderVerdict(result: TestResult): string {
  const { xr } = result;
  const label = result.status === 'pass' ? paint('green', 'PASS') : paint('red', 'FAIL');
  const heading = `${paint('bold', label)} ${xr.track}/${xr.exercise}: ${summarise(result)}`;
  const leftOff =
    xr.optionalNotRun.length > 0
      ? [paint('dim', `  ${plural(xr.optionalNotRun.length, 'optional test')} not counted`)]
      : [];
  const sections = [
    [heading, ...renderTasks(result.tests), ...leftOff].join('\n'),
    result.message && harmless(clip(result.message, 60)),
    ...renderFailures(result.tests),
    xr.fault !== 'compile' && renderNames('Not run:', xr.notRun),
  ];
  return sections.filter(Boolean).join('\n\n');
}

function renderTasks(tests: TestRecord[]): string[] {
  const ids = [...new Set(tests.map((test) => test.task_id))];
  if (!ids.some((id) => id !== undefined)) return [];
  return ids.map((id) => {
    const group = tests.filter((test) => test.task_id === id);
    const mark = group.every(hasPassed) ? paint('green', '✓') : paint('red', '✗');
    return `  ${mark} ${id === undefined ? 'Other' : `Task ${id}`}: ${tally(group)}`;
  });
}

function renderFailures(tests: TestRecord[]): string[] {
  const inFull: TestRecord[] = [];
  const named: string[] = [];
  for (const test of tests.filter((candidate) => !hasPassed(candidate))) {
    const isRepeat = inFull.some((shown) => shown.message === test.message && shown.output === test.output);
    if (isRepeat || inFull.length === FAILURES_IN_FULL) named.push(test.name);
    else inFull.push(test);
  }
  return [...inFull.map(renderFailure), renderNames('Also failed:', named)].filter(Boolean);
}

function renderFailure(test: TestRecord): string {
  const task = test.task_id === undefined ? '' : paint('dim', ` (task ${test.task_id})`);
  const lines = [`${paint('red', '✗')} ${paint('bold', harmlessLine(test.name))}${task}`];
  if (test.message) lines.push(indent(harmless(clip(test.message, 25)), 4));
  if (test.output) lines.push(paint('dim', '  Output:'), indent(harmless(clip(test.output, 12)), 4));
  return lines.join('\n');
}

function renderNames(heading: string, names: string[]): string {
  return names.length === 0 ? '' : renderList(heading, names.map(harmlessLine), NAMES_LISTED);
}

function renderList(heading: string, items: string[], most: number): string {
  const rest = items.length > most ? [paint('dim', `… and ${items.length - most} more (--json lists all)`)] : [];
  return [paint('bold', heading), ...[...items.slice(0, most), ...rest].map((item) => `  ${item}`)].join('\n');
}

export function renderOptional(tests: TestRecord[]): string {
  if (tests.length === 0) return 'No optional test ran.';
  return [
    `${tally(tests, tests.length, 'optional test')} (they do not decide the verdict)`,
    ...renderFailures(tests),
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
