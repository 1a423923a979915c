import type { Context, ReportedTest, StepResult, TestReport } from '../../src/adapter/index.ts';
import { parseJsonLines } from '../shared/json-lines.ts';

/** A line that the harness wrote. `test` counts the declared tests from 0. */
type HarnessEvent =
  | { event: 'declared'; tests: ReportedTest[] }
  | { event: 'status'; test: number; status: ReportedTest['status']; message?: string }
  | { event: 'output'; test: number; text: string }
  | { event: 'load-error' | 'unsupported' | 'crash'; message: string }
  | { event: 'finished' };

export function readReport(context: Context, lines: string | undefined, run: StepResult): TestReport {
  let tests: ReportedTest[] = [];
  let crash: string | undefined;
  for (const line of parseJsonLines<HarnessEvent>(lines)) {
    const test = 'test' in line ? tests[line.test] : undefined;
    if (line.event === 'unsupported') throw context.cannotRun('unsupported', line.message);
    if (line.event === 'load-error') return { tests, compileError: line.message };
    if (line.event === 'finished') return { tests, crash };
    if (line.event === 'crash') crash = line.message;
    if (line.event === 'declared') tests = line.tests;
    if (line.event === 'output' && test) test.output = (test.output ?? '') + line.text;
    if (line.event === 'status' && test) Object.assign(test, { status: line.status, message: line.message });
  }
  return { tests, crash: `Python ended with exit code ${run.exitCode} before the tests were done.\n${run.stderr}` };
}
