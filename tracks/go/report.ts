import type { ReportedTest, StepResult, TestReport } from '../../src/adapter/index.ts';
import { type DeclaredTest, reconcile } from '../shared/reconcile.ts';
import { NOT_APPLICABLE } from './test-file.ts';

// The testing package starts its own lines with ^V, and indents all that a test logs.
const MARKED_LINE = /^\x16(?:=== (\w+) *(\S*)|\s*--- (PASS|FAIL|SKIP): (\S+)(?: \(([\d.]+)s\))?)/;
const STATUSES: Record<string, ReportedTest['status']> = { PASS: 'pass', FAIL: 'fail', SKIP: 'not-run' };
const RUNTIME_FAILURE = /^(panic: |fatal error: |runtime: goroutine stack exceeds)/m;

interface Transcript {
  tests: ReportedTest[];
  finished: boolean;
}

/** `report` is what the testing package wrote. The solution's output, labelled by the harness, is on stderr. */
export function readGoReport(declared: DeclaredTest[], report: string, run: StepResult): TestReport {
  const { tests: results, finished } = parseTranscript(report);
  // Fuzz seeds and examples report after the harness has redirected the output. A failed one fails the process.
  const printed = parseTranscript(run.stderr).tests.filter(
    ({ name }) => /^(Example|Fuzz)/.test(name) && declared.some((test) => test.name === name.split('/')[0]),
  );
  const death = finished ? -1 : run.stderr.search(RUNTIME_FAILURE);
  const outputs = outputsByTest(death < 0 ? run.stderr : run.stderr.slice(0, death));
  const families = groupByTopLevel(
    [...results, ...printed].map((test) => ({ ...test, output: outputs.get(test.name) })),
  );

  const optional = new Set(declared.filter((test) => test.optional).map(({ name }) => name));
  const parents = [...families].map(([name]): ReportedTest => ({ name, status: 'pass' }));
  const tests = reconcile(declared, parents).flatMap((parent) => {
    const family = families.get(parent.name);
    if (!family) return parent;
    const isOptional = optional.has(parent.name);
    return worthShowing(family).map((test) => ({
      ...parent,
      ...test,
      ...(isOptional && test.status === 'not-run' && { status: 'optional' as const }),
    }));
  });
  const lastWords = death < 0 ? '' : run.stderr.slice(death).split('\n').slice(0, 25).join('\n');
  const crash = `The tests ended with exit code ${run.exitCode} before they were done.\n${lastWords}`;
  return { tests, crash: finished ? undefined : crash };
}

export function parseTranscript(text: string): Transcript {
  const tests = new Map<string, ReportedTest>();
  let current: ReportedTest | undefined;
  let finished = false;
  for (const line of text.split('\n')) {
    const [marked, event, subject = '', result, ended = '', seconds] = MARKED_LINE.exec(line) ?? [];
    if (!marked) {
      if (current && !line.startsWith('\x16')) current.message += `${tidyLogLine(line)}\n`;
      continue;
    }
    if (event === 'END') finished = true;
    if (event === 'RUN') tests.set(subject, { name: subject, status: 'unfinished', message: '' });
    current = tests.get(result ? ended : subject);
    if (current && event === 'PAUSE') current.status = 'not-run';
    if (current && event === 'CONT') current.status = 'unfinished';
    if (current && result) current.status = STATUSES[result] ?? 'error';
    if (current && Number(seconds) > 0) current.seconds = Number(seconds);
  }
  return { tests: [...tests.values()], finished };
}

function tidyLogLine(line: string): string {
  return line
    .replace(/[\x0e\x0f]/g, '')
    .replace(/^ {4}/, '')
    .replace(/^xr_harness\d+_test\.go:\d+: xr: /, '');
}

function outputsByTest(stderr: string): Map<string, string> {
  const outputs = new Map<string, string>();
  for (const section of stderr.split('=== OUTPUT ').slice(1)) {
    const name = section.slice(0, section.indexOf('\n'));
    // The testing package's closing lines follow the last test.
    outputs.set(name, (outputs.get(name) ?? '') + section.slice(name.length + 1).split('\x16', 1)[0]);
  }
  return outputs;
}

function groupByTopLevel(tests: ReportedTest[]): Map<string, ReportedTest[]> {
  const families = new Map<string, ReportedTest[]>();
  for (const test of tests) {
    const [top = ''] = test.name.split('/', 1);
    if (!families.get(top)?.push(test)) families.set(top, [test]);
  }
  return families;
}

/** The subtests stand for their parent, unless it has trouble of its own. Cases that do not apply are left out. */
function worthShowing(family: ReportedTest[]): ReportedTest[] {
  const statusesBelow = new Map<string, Set<string>>();
  for (const { name, status } of family) {
    for (const slash of name.matchAll(/\//g)) {
      const ancestor = name.slice(0, slash.index);
      statusesBelow.set(ancestor, (statusesBelow.get(ancestor) ?? new Set<string>()).add(status));
    }
  }
  return family.flatMap((test): ReportedTest[] => {
    const below = statusesBelow.get(test.name);
    const hasOwnFailure = test.status === 'fail' && test.message?.trim();
    if (below && !hasOwnFailure && (test.status === 'pass' || below.has(test.status))) return [];
    if (test.status !== 'not-run' || !test.message?.includes(NOT_APPLICABLE)) return [test];
    return test.name.includes('/') ? [] : [{ ...test, status: 'optional' }];
  });
}
