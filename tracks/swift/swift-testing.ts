import type { ReportedTest, StepResult } from '../../src/adapter/index.ts';
import { parseJsonLines } from '../shared/json-lines.ts';
import { cutShort } from './crash.ts';

/** A test with the name that selects it. It is `waiting` if the run ended before its turn. */
export interface Case extends ReportedTest {
  id: string;
  waiting?: boolean;
}

/** Version 0 of the event stream: first every test, then what happens to each. */
interface Payload {
  kind?: string;
  id?: string;
  name?: string;
  displayName?: string;
  sourceLocation?: { _filePath?: string };
  testID?: string;
  issue?: { isKnown?: boolean };
  messages?: { text?: string }[];
}

// What the console puts before an event's text. On macOS the symbols are private characters.
const LEAD_IN = /[◇✔✘↳━±⚠\u{100000}-\u{10FFFD}]\uFE0E? +(Test .* recorded .*)?$/u;

/** Reads the events of a serial run of Swift Testing. What a test printed lies between its messages on the console. */
export function readSwiftEvents(stream: string | undefined, run: StepResult): Case[] {
  const records = parseJsonLines<{ payload?: Payload }>(stream).flatMap(({ payload }) => payload ?? []);
  const printed = printedByTest(records, run.output);
  return records
    .filter(({ kind }) => kind === 'function')
    .map(({ id = '', name = '', displayName, sourceLocation }): Case => {
      const events = records.filter(({ testID }) => testID === id);
      const saw = (wanted: string): boolean => events.some(({ kind }) => kind === wanted);
      const file = /.*\/(Tests\/.*)/.exec(String(sourceLocation?._filePath))?.[1];
      const test = { id: String(id), name: String(displayName ?? name).replace(/\(\)$/, ''), file };
      if (!saw('testStarted')) return { ...test, status: 'not-run', waiting: !saw('testSkipped') };
      const output = printed.get(id) ?? '';
      if (!saw('testEnded')) return { ...test, ...cutShort(output, run) };
      const issues = events.filter(({ kind, issue }) => kind === 'issueRecorded' && !issue?.isKnown);
      const message = issues.flatMap(textsOf).join('\n') || undefined;
      return { ...test, status: issues.length > 0 ? 'fail' : 'pass', message, output };
    });
}

function textsOf({ messages }: Payload): string[] {
  return Array.isArray(messages) ? messages.map((message) => String(message?.text)) : [];
}

function printedByTest(records: Payload[], output: string): Map<string | undefined, string> {
  const printed = new Map<string | undefined, string>();
  let [from, running]: [number, string | undefined] = [0, undefined];
  const takeUpTo = (end: number): void => {
    const text = output.slice(from, end).replace(LEAD_IN, '').replace(/^\n/, '');
    printed.set(running, (printed.get(running) ?? '') + text);
  };
  for (const record of records) {
    for (const text of textsOf(record)) {
      const at = output.indexOf(text, from);
      if (at < 0) continue;
      takeUpTo(at);
      from = at + text.length;
    }
    if (record.kind === 'testStarted') running = record.testID;
    if (record.kind === 'testEnded') running = undefined;
  }
  takeUpTo(output.length);
  return printed;
}
