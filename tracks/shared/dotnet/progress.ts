import type { ReportedTest } from '../../../src/adapter/index.ts';

// A test's class, its name, what happened, and the indented details.
const EVENT = /^ {4}[^\s(]*?\.([^.\s(]+(?:[ (].*)?) \[(STARTING|FAIL|SKIP|FINISHED)\].*\n((?: {6}.*\n)*)/gm;
const FRAMEWORK_FRAME = /^\s+at (System|Xunit)\./;
const MAX_FINAL_OUTPUT_LINES = 12;

/** What xUnit's verbose reporter showed of a run that never wrote its report. `ending` explains the test it ended in. */
export function readProgress(output: string, ending?: string): ReportedTest[] {
  const tests: ReportedTest[] = [];
  for (const [, name = '', event, details = ''] of output.replaceAll('\r\n', '\n').matchAll(EVENT)) {
    const test = tests.at(-1);
    if (event === 'STARTING') tests.push({ name, status: 'unfinished', message: ending });
    else if (test?.name !== name || test.status !== 'unfinished') continue;
    else if (event === 'FAIL') Object.assign(test, { status: 'fail', message: assertionIn(details) });
    else Object.assign(test, { status: event === 'SKIP' ? 'not-run' : 'pass', message: undefined });
  }
  return tests;
}

/** The start of the runtime's complaint, such as a stack overflow, without the frames below the student's code. */
export function finalOutput(stderr: string): string {
  const lines = stderr.split('\n').filter((line) => !FRAMEWORK_FRAME.test(line));
  return lines.slice(0, MAX_FINAL_OUTPUT_LINES).join('\n').trim();
}

function assertionIn(details: string): string {
  return (details.split(/^ {6}Stack Trace:/m)[0] ?? '').replace(/^ {6}/gm, '').trim();
}
