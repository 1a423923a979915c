import type { ReportedTest, StepResult, TestContext, TestReport } from '../../src/adapter/index.ts';
import { parseJsonLines } from '../shared/json-lines.ts';

/** A line that the harness wrote. `test` counts the declared tests from 0. */
type HarnessEvent =
  | { event: 'declared'; tests: ReportedTest[] }
  | { event: 'status'; test: number; status: ReportedTest['status']; message?: string; seconds?: number }
  | { event: 'output'; test: number; text: string }
  | { event: 'load-error' | 'crash'; message: string }
  | { event: 'loading' | 'finished' };

/** Undefined if the runner never got as far as loading the tests. */
export function readPythonReport(text: string | undefined, run: StepResult): TestReport | undefined {
  const lines = parseJsonLines<HarnessEvent>(text);
  if (!run.limit && !lines.some(({ event }) => event === 'loading')) return undefined;
  const report: TestReport = { tests: [] };
  for (const line of lines) {
    const test = 'test' in line ? report.tests[line.test] : undefined;
    if (line.event === 'load-error') return { tests: [], compileError: line.message };
    if (line.event === 'finished') return report;
    if (line.event === 'crash') report.crash = line.message;
    if (line.event === 'declared') report.tests = line.tests;
    if (line.event === 'output' && test) test.output = (test.output ?? '') + line.text;
    if (line.event === 'status' && test)
      Object.assign(test, { status: line.status, message: line.message, seconds: line.seconds });
  }
  return { ...report, crash: `Python ended with exit code ${run.exitCode} before the tests were done.\n${run.stderr}` };
}

/** Only the solution's own settings for pytest can make that the student's fault. */
export function explainFalseStart(context: TestContext, { output }: StepResult, hasSettings: boolean): TestReport {
  const words = output.replace(/^ERROR: usage: .*\n.*?: error: /m, '').trim();
  const complaint = words.split('\n').slice(-10).join('\n');
  if (context.runnerArgs.length > 0)
    throw context.cannotRun('unsupported', `pytest refused what follows "--": ${complaint}`);
  if (hasSettings)
    return { tests: [], compileError: `pytest cannot start with the solution's settings:\n${complaint}` };
  throw context.cannotRun('harness_failed', `The Python test runner did not start. Run: xr doctor\n${complaint}`);
}
