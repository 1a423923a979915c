import type { Context, ReportedTest, StepResult } from '../../../src/adapter/index.ts';
import { describeExit } from '../exit.ts';
import { parseJsonLines } from '../json-lines.ts';

const EVENTS_FILE = 'events.jsonl';
const PRINTED_BY_TEST = /=== start: (.*)\n([\s\S]*?)(?:=== (?:pass|fail|error|skip): |$)/g;

/**
 * One line of the file that a harness names in `XR_EVENTS`. The harness also prints `=== start: NAME` and
 * `=== STATUS: NAME` around each test. Those lines only divide up the solution's output: they decide nothing.
 */
export interface TestEvent {
  event: 'declare' | 'load-error' | 'start' | 'pass' | 'fail' | 'error' | 'skip';
  name: string;
  message?: string;
  /** Where a declared test is written. */
  file?: string;
  line?: number;
  taskId?: number;
  optional?: boolean;
  /** How long a test took, with the event that ends it. */
  millis?: number;
}

export function eventsEnvironment({ scratch }: Context): Record<string, string> {
  scratch.remove(EVENTS_FILE);
  return { XR_EVENTS: scratch.path(EVENTS_FILE) };
}

export function readEvents({ scratch }: Context): TestEvent[] {
  return parseJsonLines<TestEvent>(scratch.read(EVENTS_FILE));
}

/** The tests that started, in the order they ran. */
export function testsFromEvents(events: TestEvent[], run: StepResult): ReportedTest[] {
  const printed = new Map([...run.stdout.matchAll(PRINTED_BY_TEST)].map(([, name, output]) => [name, output]));
  const tests: ReportedTest[] = [];
  for (const { event, name, message, millis } of events) {
    const running = tests.at(-1);
    if (event === 'start') {
      tests.push({ name, status: 'unfinished', message: describeExit(run), output: printed.get(name) });
    } else if (event !== 'declare' && event !== 'load-error' && running?.name === name) {
      running.status = event === 'skip' ? 'not-run' : event;
      running.message = message;
      if (millis !== undefined) running.seconds = millis / 1000;
    }
  }
  return tests;
}
