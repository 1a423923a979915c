import type { Plan, ReportedTest, TestContext, TestReport } from '../../src/adapter/index.ts';
import { type DeclaredTest, reconcile } from '../shared/reconcile.ts';
import type { Crate } from './crate.ts';
import type { WrittenTest } from './source.ts';

const LOG = 'results.log';
const ALWAYS_ON = /^--(include-ignored|ignored|nocapture|no-capture|show-output)$/;
const FAILURE_START = /^(thread '.*' (\(\d+\) )?(panicked at|has overflowed)|Error: )/m;

/** Runs one test binary. Results come from its log file, where nothing that a test prints can land. */
export function* runTestBinary(
  context: TestContext,
  crate: Crate,
  command: string,
  written: WrittenTest[],
): Plan<TestReport> {
  const list = yield { kind: 'run', title: 'Listing the tests', command, args: ['--list'] };
  const listed = [...list.stdout.matchAll(/^(\S+): test$/gm)].map(([, name = '']) => name);
  context.scratch.remove(LOG);
  // One test at a time and uncaptured, so that a hang has a name and a flood of output meets xr's limit.
  const run = yield {
    kind: 'run',
    title: 'Running the tests',
    command,
    args: [
      '--include-ignored',
      '--nocapture',
      '--logfile',
      context.scratch.path(LOG),
      ...context.runnerArgs.filter((arg) => !ALWAYS_ON.test(arg)),
    ],
    env: { ...crate.env, RUST_TEST_THREADS: '1' },
    mergeOutput: true,
  };
  const log = context.scratch.read(LOG);
  if (log === undefined && context.runnerArgs.length > 0 && run.output.startsWith('error: ')) {
    throw context.cannotRun('unsupported', `The Rust tests refused what follows "--". ${run.output.trim()}`);
  }
  const results = readResults(listed, log ?? '', run.output);
  const endedEarly = results.some(({ status }) => status === 'unfinished');
  return {
    tests: reconcile(declare(listed, written), results),
    crash: endedEarly ? `The tests ended with exit code ${run.exitCode} before they were done.` : undefined,
  };
}

/** The binary's tests in the order of the source, with those that a feature leaves out. */
function declare(listed: string[], written: WrittenTest[]): DeclaredTest[] {
  const unplaced = new Set(listed);
  const placed = written.flatMap(({ name, code, gated }): DeclaredTest[] => {
    if (unplaced.delete(name)) return [{ name, code }];
    return gated ? [{ name, optional: true }] : [];
  });
  return [...placed, ...[...unplaced].map((name) => ({ name }))];
}

export function readResults(listed: string[], log: string, output: string): ReportedTest[] {
  const outcomes = outcomesByTest(log);
  const notes = failureNotes(output);
  const printed = outputByTest(listed, output);
  const running = listed.find((name) => printed.has(name) && !outcomes.has(name));
  return listed.flatMap((name): ReportedTest[] => {
    const text = printed.get(name) ?? '';
    if (name === running) return [{ name, status: 'unfinished', ...splitFailure(text) }];
    const outcome = outcomes.get(name);
    if (outcome === 'ok')
      return [
        {
          name,
          status: 'pass',
          output: splitFailure(text.replace(/ok\n(\n+(failures:|test result:)[\s\S]*)?$/, '')).output,
        },
      ];
    if (outcome !== 'failed') return [];
    const failure = splitFailure(text.replace(/FAILED\n(\n+failures:[\s\S]*)?$/, ''));
    const note = notes.get(name);
    return [
      { name, status: 'fail', output: failure.output, message: [note, failure.message].filter(Boolean).join('\n') },
    ];
  });
}

/** What the closing list of failures says about each test. */
export function failureNotes(output: string): Map<string, string> {
  const sections = output.matchAll(/^---- (.+) stdout ----\n([\s\S]*?)(?=^---- |^failures:$|(?![\s\S]))/gm);
  return new Map([...sections].map(([, name = '', note = '']) => [name, note.trimEnd()]));
}

/** A record starts with the outcome and ends with the name. The reason between them may take several lines. */
function outcomesByTest(log: string): Map<string, string> {
  const records = log.split(/^(?=ok |failed|ignored)/m).map((record) => record.trim().split(/:?\s+/));
  return new Map(records.map((words) => [words.at(-1) ?? '', words[0] ?? '']));
}

/** What follows each test's heading. The binary runs its tests in the order in which it lists them. */
function outputByTest(listed: string[], output: string): Map<string, string> {
  const positions = new Map(listed.map((name, index) => [name, index]));
  const headings: RegExpExecArray[] = [];
  let latest = -1;
  for (const heading of output.matchAll(/^test (\S+)(?: - should panic)? \.\.\. /gm)) {
    const position = positions.get(heading[1] ?? '') ?? -1;
    if (position <= latest) continue;
    latest = position;
    headings.push(heading);
  }
  return new Map(
    headings.map(({ 0: heading, 1: name = '', index }, nth) => [
      name,
      output.slice(index + heading.length, headings[nth + 1]?.index),
    ]),
  );
}

function splitFailure(text: string): { output: string; message: string } {
  const start = text.search(FAILURE_START);
  if (start < 0) return { output: text, message: '' };
  const message = text
    .slice(start)
    .replace(/^thread '.*?' (\(\d+\) )?(?=panicked)/gm, '')
    .replace(/^note: run with `RUST_BACKTRACE.*\n/m, '');
  return { output: text.slice(0, start), message };
}
