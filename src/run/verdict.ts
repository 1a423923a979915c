import type { Limit, ReportedTest, TestReport } from '../adapter/index.ts';
import { clip, lastLines, plural } from '../base/text/format.ts';
import { stripColours } from '../base/text/harmless.ts';
import { describeLimit, FILE_TOO_LARGE, howToRaise, type Limits } from './process/limits.ts';
import type { Fault, TestRecord, TestResult } from './result.ts';
import type { PlanRun } from './workbench/run-plan.ts';

const MAX_OUTPUT_CHARACTERS = 500;
const MAX_MESSAGE_LINES = 200;

export interface Verdict extends Pick<TestResult, 'status' | 'message' | 'tests'> {
  notRun: string[];
  optionalNotRun: string[];
  fault?: Fault;
  limit?: Limit;
}

interface Finding {
  fault: Fault;
  message: string;
}

/** The one place that decides whether a solution passed. Anything short of a whole, clean run is not a pass. */
export function judge(ran: PlanRun<TestReport>, limits: Limits, tidyPaths: (text: string) => string): Verdict {
  const reported = ran.outcome.tests;
  // A runtime that turns this limit into an exception shows it only in a test's message.
  const wroteTooMuch = reported.some(({ status, message }) => status !== 'pass' && FILE_TOO_LARGE.test(message ?? ''));
  const run = { ...ran, limit: ran.limit ?? (wroteTooMuch ? 'file-size' : undefined) };
  const tidy = (text: string): string => tidyPaths(stripColours(clip(text, MAX_MESSAGE_LINES)));
  const unfinished = run.limit
    ? `Stopped by ${describeLimit(run.limit, limits)}.`
    : 'The test process ended during this test.';
  const tests = reported.flatMap((test) => recordOf(test, unfinished, tidy) ?? []);
  const finding = findFault(run, limits, tests);
  const allPassed = !finding && tests.every((test) => test.status === 'pass');
  const failure = tests.length === 0 || finding?.fault === 'compile' ? 'error' : 'fail';
  return {
    status: allPassed ? 'pass' : failure,
    message: finding && tidy(finding.message),
    tests,
    notRun: namesWith(reported, 'not-run'),
    optionalNotRun: namesWith(reported, 'optional'),
    fault: finding?.fault,
    limit: run.limit,
  };
}

function findFault(run: PlanRun<TestReport>, limits: Limits, ran: TestRecord[]): Finding | undefined {
  const { tests, compileError, crash } = run.outcome;
  if (run.limit) {
    const [hung] = namesWith(tests, 'unfinished');
    const what = `Stopped by ${describeLimit(run.limit, limits)}${hung ? ` in the test "${hung}"` : ''}.`;
    return { fault: 'limit', message: `${what} To allow more: ${howToRaise(run.limit)}` };
  }
  if (compileError !== undefined)
    return { fault: 'compile', message: compileError.trim() || 'The build failed without a message.' };
  if (crash !== undefined) return { fault: 'crash', message: crash.trim() || 'The test process ended early.' };

  const failed = run.steps.find(({ step, result }) => !result.ok && !step.mayFail);
  if (failed && ran.every((test) => test.status === 'pass')) {
    const what = `${failed.step.title} ended with exit code ${failed.result.exitCode}.`;
    return { fault: 'crash', message: `${what}\n${lastLines(failed.result.output, 20)}` };
  }
  const notRun = namesWith(tests, 'not-run').length;
  if (notRun > 0) return { fault: 'not-run', message: `${plural(notRun, 'required test')} did not run.` };
  return ran.length === 0
    ? { fault: 'no-tests', message: 'No test ran. Check that the test files are intact.' }
    : undefined;
}

function recordOf(test: ReportedTest, unfinished: string, tidy: (text: string) => string): TestRecord | undefined {
  if (test.status === 'not-run' || test.status === 'optional') return undefined;
  const message = test.status === 'unfinished' ? [unfinished, test.message ?? ''].join('\n') : test.message;
  return {
    name: test.name,
    status: test.status === 'unfinished' ? 'error' : test.status,
    message: test.status === 'pass' ? undefined : tidy(message || 'The test failed without a message.'),
    output: test.output ? shorten(tidy(test.output)) || undefined : undefined,
    test_code: test.code,
    task_id: test.taskId,
  };
}

function shorten(output: string): string {
  return output.length > MAX_OUTPUT_CHARACTERS ? `${output.slice(0, MAX_OUTPUT_CHARACTERS - 1)}…` : output;
}

function namesWith(tests: ReportedTest[], status: ReportedTest['status']): string[] {
  return tests.filter((test) => test.status === status).map((test) => test.name);
}
