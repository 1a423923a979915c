import type { ReportedTest, StepResult, TestReport } from '../../../src/adapter/index.ts';
import { parseJsonLines } from '../json-lines.ts';

/** What harness/environment.cjs and harness/reporter.cjs write. */
type JestEvent =
  | { type: 'declared'; id: string; name: string; file?: string; group?: number; skipped: boolean }
  | { type: 'started'; id: string }
  | { type: 'output'; id: string; text: string }
  | { type: 'finished'; id: string; status: 'pass' | 'fail' | 'error'; message?: string; seconds?: number }
  | { type: 'broken-file'; message: string }
  | { type: 'end' };

export function readJestEvents(text: string | undefined, result: StepResult, groupsAreTasks: boolean): TestReport {
  const byId = new Map<string, ReportedTest>();
  const broken: string[] = [];
  let ended = false;
  for (const event of parseJsonLines<JestEvent>(text)) {
    if (event.type === 'end') ended = true;
    else if (event.type === 'broken-file') broken.push(event.message);
    else if (event.type === 'declared') {
      const taskId = groupsAreTasks ? event.group : undefined;
      byId.set(event.id, {
        name: event.name,
        file: event.file,
        status: event.skipped ? 'optional' : 'not-run',
        taskId,
      });
    } else {
      const test = byId.get(event.id);
      if (!test) continue;
      if (event.type === 'started') test.status = 'unfinished';
      else if (event.type === 'output') test.output = (test.output ?? '') + event.text;
      else Object.assign(test, { status: event.status, message: event.message, seconds: event.seconds });
    }
  }

  const tests = [...byId.values()];
  if (ended && broken.length === 0) return { tests };
  const message = broken.join('\n') || withoutLibraryFrames(result.output).slice(-3000);
  const noneStarted = tests.every((test) => test.status === 'not-run' || test.status === 'optional');
  if (noneStarted && !result.ok) return { tests, compileError: withoutLibraryFrames(message) };
  return {
    tests,
    crash: `The tests ended early, with exit code ${result.exitCode}.\n${withoutLibraryFrames(message)}`,
  };
}

function withoutLibraryFrames(message: string): string {
  const lines = message.split('\n').filter((line) => !/^\s+at .*(node_modules|node:|<anonymous>\)$)/.test(line));
  return (
    lines
      .join('\n')
      .replace(/^\s*● Test suite failed to run\n+/, '')
      .replace(/^ {4}/gm, '')
      // A page of advice on configuration, which would push a syntax error out of sight.
      .replace(/^Jest encountered an unexpected token\n[\s\S]*?^Details:\n+/m, '')
  );
}
