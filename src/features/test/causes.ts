import { posix } from 'node:path';
import { escapeRegExp } from '../../base/text/format.ts';
import type { TestRecord } from '../../run/result.ts';
import { exerciseFiles } from '../../workspace/files.ts';
import { folderAt } from '../../workspace/folder.ts';
import type { Solution } from '../../workspace/solution.ts';

export type Group = [TestRecord, ...TestRecord[]];

/** What tells a message's cause from its circumstances. */
export interface Sources {
  /** The paths of the student's own files. */
  solution: string[];
  /** Every line of the tests, trimmed. */
  testLines: Set<string>;
}

// leap.go:14, "leap.py", line 14, Leap.cs:line 14 and lib.rs:14:5.
const LOCATION = /(?<![\w./-])([\w./-]+\.[a-z]\w{0,9})(?:", line |[: ]line |:)(\d+)(?::\d+)?/gi;
const FRAME = /^\s*(File "|at |from |\S+:\d+: ?in )/;
const MARKS = /^[\s^~|>_-]*$/;
const BEFORE_QUOTE = /^\s*(\S+:\d+: |>?\s*\d+ \||>)?/;
const ERROR_KIND = /^(?:E\s+)?([^:]+)/;
const EXAMINED_CHARACTERS = 4000;

export function sourcesOf(solution: Solution): Sources {
  const files = exerciseFiles(solution);
  const lines = files.test.flatMap((path) => folderAt(solution.dir).read(path)?.split('\n') ?? []);
  return { solution: files.solution, testLines: new Set(lines.map((line) => line.trim())) };
}

/** Failed tests, in groups that have one cause. */
export function groupByCause(failures: TestRecord[], sources?: Sources): Group[] {
  const groups = new Map<string, Group>();
  for (const test of failures) {
    const cause = causeOf(test, sources);
    groups.set(cause, [...(groups.get(cause) ?? []), test] as Group);
  }
  return [...groups.values()];
}

/** A test's message without its name, which stands above it already. */
export function withoutName({ name, message = '' }: TestRecord): string {
  const shortName =
    name
      .replace(/[[(].*/s, '')
      .split(/[.#]|::/)
      .at(-1) || name;
  const named = new RegExp(`(?<![\\w/])${escapeRegExp(shortName)}(?!\\.?\\w)`);
  const shorten = (line: string): string => {
    const [, file, number] = [...line.matchAll(LOCATION)].at(-1) ?? [];
    return file && FRAME.test(line) && named.test(line) ? `${/^\s*/.exec(line)?.[0]}at ${file}:${number}` : line;
  };
  const text = message.slice(0, EXAMINED_CHARACTERS).replace(/^thread '[^']*'( \(\d+\))? (?=panicked)/m, '');
  const lines = text.split('\n').filter((line) => line.trim() !== `Failed test '${name}'`);
  return lines.map(shorten).join('\n') + message.slice(EXAMINED_CHARACTERS);
}

/**
 * An error from the student's code is known by its kind and its lines there, whatever values it names. A failed
 * assertion is known by all that it says, without where it stands in the tests.
 */
function causeOf(test: TestRecord, sources: Sources | undefined): string {
  const message = withoutName(test).slice(0, EXAMINED_CHARACTERS);
  const isQuoted = (line: string): boolean => sources?.testLines.has(line.replace(BEFORE_QUOTE, '').trim()) ?? false;
  const said = message.split('\n').filter((line) => !FRAME.test(line) && !MARKS.test(line) && !isQuoted(line));
  const ownNames = sources?.solution.map((path) => posix.basename(path)) ?? [];
  const places = [...message.matchAll(LOCATION)].filter(([, file = '']) => ownNames.includes(posix.basename(file)));
  if (places.length > 0) {
    const kind = ERROR_KIND.exec(said.find((line) => line.search(LOCATION) < 0) ?? '')?.[1];
    return JSON.stringify([kind, [...new Set(places.map(([place]) => place))]]);
  }
  // A message that says nothing but where it failed is all that there is to go by.
  const words = said.join('\n').replace(LOCATION, '$1');
  return JSON.stringify([words || message, test.output]);
}
