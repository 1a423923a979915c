import type { Context, Lint, Plan } from '../../src/adapter/index.ts';
import { buildStep } from '../shared/cc/toolchain.ts';
import { eventsEnvironment, readEvents, type TestEvent } from '../shared/events/events.ts';
import { makeStep } from '../shared/unity/unity.ts';

const PROBLEM = /^(?:==\d+==ERROR: AddressSanitizer: (.*)|(Direct leak of .*) allocated from:)\n((?:.+\n)*)/gm;
const FRAME = /^\s*#\d+ \S+ in \S+ (.+?):(\d+)/gm;
const TEST_START = /=== start: (.*)/g;

// Memory that was never set usually holds zeros by luck. This fills it with something else.
const FILL_LOCALS = '-ftrivial-auto-var-init=pattern';

/** Runs the track's `make memcheck`. Exercism does not, so what it finds is reported beside the verdict. */
export function* memoryCheck(context: Context): Plan<Lint[]> {
  const passedBefore = namesWith(readEvents(context), 'pass');
  const trial = yield {
    ...buildStep('cc', [FILL_LOCALS, '-Werror', '-fsyntax-only', '-xc', '-']),
    stdin: 'int a;',
    mayFail: true,
  };
  const run = yield {
    ...makeStep(context, 'memcheck', trial.ok ? [FILL_LOCALS] : []),
    title: 'Checking memory',
    builds: false,
    mayFail: true,
    env: eventsEnvironment(context),
  };
  const events = readEvents(context);
  const findings = parseSanitizerReport(run.output, context.files.solution);
  const failed = namesWith(events, 'fail');
  const [unlucky] = failed.filter((name) => passedBefore.includes(name));
  if (unlucky) {
    const message = `${unlucky} passes only by luck: it fails once memory that was never set holds something other than zeros.`;
    findings.push({
      tool: 'memcheck',
      file: mainSource(context.files.solution),
      line: 1,
      rule: 'uninitialised',
      message,
    });
  }
  // A failed assertion jumps past the test's own `free`.
  if (failed.length > 0) return findings.filter(({ rule }) => rule !== 'leak');
  if (!run.ok && !run.limit && findings.length === 0) {
    context.warn(`The memory check did not finish:\n${run.output.trim().split('\n').slice(-6).join('\n')}`);
  }
  return findings;
}

function namesWith(events: TestEvent[], wanted: TestEvent['event']): string[] {
  return events.filter(({ event }) => event === wanted).map(({ name }) => name);
}

function mainSource(solution: string[]): string {
  return solution.find((file) => file.endsWith('.c')) ?? solution[0] ?? '';
}

/** One finding for each error or leak in AddressSanitizer's output, at the innermost line that is the student's. */
export function parseSanitizerReport(output: string, solution: string[]): Lint[] {
  const findings = new Map<string, Lint>();
  for (const { 1: error, 2: leak, 3: stack = '', index } of output.matchAll(PROBLEM)) {
    const place = innermostFrame(stack, solution) ?? { file: mainSource(solution), line: 1 };
    const rule = error?.replace(/^attempting | on .*|:.*/g, '') ?? 'leak';
    const message = leak ? 'Memory allocated here is never freed.' : describeError(rule, stack, output.slice(0, index));
    findings.set(`${place.file}:${place.line}:${rule}`, { tool: 'memcheck', ...place, rule, message });
  }
  return [...findings.values()];
}

function innermostFrame(stack: string, solution: string[]): Pick<Lint, 'file' | 'line'> | undefined {
  for (const [, path, line] of stack.matchAll(FRAME)) {
    const file = solution.find((name) => path === name || path?.endsWith(`/${name}`));
    if (file) return { file, line: Number(line) };
  }
  return undefined;
}

function describeError(kind: string, stack: string, earlierOutput: string): string {
  const access = /^(READ|WRITE) of size \d+/.exec(stack)?.[0].toLowerCase();
  const test = [...earlierOutput.matchAll(TEST_START)].at(-1)?.[1];
  return `Memory error: ${kind}${access ? ` (${access})` : ''}${test ? ` in ${test}` : ''}.`;
}
