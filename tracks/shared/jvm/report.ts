import type { Lint, ReportedTest, StepResult, TestReport, TextFiles } from '../../../src/adapter/index.ts';
import { parseJsonLines } from '../json-lines.ts';
import { numberIn } from '../source-blocks.ts';
import { inFileOrder, type ListedTest } from './test-order.ts';

/** A line that the harness's `Events` wrote. Every value is a string. */
export type HarnessEvent =
  | ({ event: 'listed'; id: string } & Record<'name' | 'suite' | 'method' | 'tags', string>)
  | { event: 'started'; id: string }
  | { event: 'ended'; id: string; status: ReportedTest['status']; message: string; output: string; millis?: string }
  | ({ event: 'error' | 'warning' } & Diagnostic)
  | { event: 'problem'; message: string }
  | { event: 'done' };

/** From javac. `text` is as it would print it, with the line of source. */
export type Diagnostic = Record<'code' | 'file' | 'line' | 'column' | 'message' | 'text', string>;

const CRASH_LINES = 20;

export function parseEvents(text: string | undefined): HarnessEvent[] {
  return parseJsonLines<HarnessEvent>(text);
}

export function diagnosticsIn(events: HarnessEvent[], kind: 'error' | 'warning'): Diagnostic[] {
  return events.flatMap((event) => (event.event === kind ? [event] : []));
}

export function toLint({ file, line, column, code, message, text }: Diagnostic): Lint {
  const rule = /: warning: \[([\w-]+)\]/.exec(text)?.[1] ?? code;
  return { tool: 'javac', file, line: Number(line), column: Number(column), rule, message };
}

/** Every test that the runner listed, with what became of it. */
export function toReport(events: HarnessEvent[], result: StepResult, testSources: TextFiles): TestReport {
  const listed = new Map<string, ListedTest>();
  const problems: string[] = [];
  for (const event of events) {
    if (event.event === 'problem') problems.push(event.message);
    if (event.event === 'listed') {
      const test: ReportedTest = { name: event.name, status: 'not-run', taskId: numberIn(event.tags, /\btask:(\d+)/) };
      listed.set(event.id, { suite: event.suite, method: event.method, test });
    }
    const test = 'id' in event ? listed.get(event.id)?.test : undefined;
    if (test && event.event === 'started') test.status = 'unfinished';
    if (test && event.event === 'ended') {
      const { status, message, output, millis } = event;
      Object.assign(test, { status, message, output, seconds: millis ? Number(millis) / 1000 : undefined });
    }
  }
  if (events.at(-1)?.event !== 'done') {
    const lastWords = result.stderr.trim().split('\n').slice(-CRASH_LINES);
    problems.push(`The JVM ended with exit code ${result.exitCode} before the tests were over.`, ...lastWords);
  }
  return { tests: inFileOrder([...listed.values()], testSources), crash: problems.join('\n') || undefined };
}
