import { paint } from '../../base/terminal/output.ts';
import { clip, dedent, indent } from '../../base/text/format.ts';
import { harmless, harmlessLine } from '../../base/text/harmless.ts';
import type { TestRecord } from '../../run/result.ts';
import { type Group, groupByCause, type Sources, withoutName } from './causes.ts';

const MIN_SHOWN_IN_FULL = 2;
const MAX_SHOWN_IN_FULL = 5;
const USUAL_ROWS = 24;
/** For the verdict, the lines around it and the shell's prompt. */
const ROWS_BELOW = 5;
const NAMES_LISTED = 8;

export interface FailureOptions {
  sources?: Sources;
  /** The names of the tests that the student added. */
  ownTests?: string[];
  /** Every failure with its own message. */
  verbose?: boolean;
}

/** One section for each cause while the screen has room, then the names of the tests that failed for other reasons. */
export function renderFailures(tests: TestRecord[], { sources, ownTests = [], verbose }: FailureOptions): string[] {
  const failures = tests.filter(({ status }) => status !== 'pass');
  if (verbose) return failures.map((test) => renderFailure(test, ownTests));
  const groups = groupByCause(failures, sources);
  const room = (process.stdout.rows || USUAL_ROWS) - ROWS_BELOW;
  for (let count = Math.min(groups.length, MAX_SHOWN_IN_FULL); ; count--) {
    const sections = renderGroups(groups.slice(0, count), groups.slice(count).flat(), ownTests);
    if (count <= MIN_SHOWN_IN_FULL || sections.join('\n\n').split('\n').length <= room) return sections;
  }
}

function renderGroups(inFull: Group[], others: TestRecord[], ownTests: string[]): string[] {
  // The lists share their room, so that a run with many failures still fits on a screen.
  const lists = inFull.filter((group) => group.length > 1).length + Number(others.length > 0);
  const most = Math.max(2, Math.floor(NAMES_LISTED / lists));
  const sections = inFull.map(([first, ...alike]) => {
    const names =
      alike.length > 0
        ? [paint('dim', '  Failed in the same way:'), indent(renderNames(alike, most, ownTests), 4)]
        : [];
    return [renderFailure(first, ownTests), ...names].join('\n');
  });
  const rest = `${paint('bold', 'Also failed (--verbose shows why):')}\n${indent(renderNames(others, most, ownTests), 2)}`;
  return others.length > 0 ? [...sections, rest] : sections;
}

function renderFailure(test: TestRecord, ownTests: string[]): string {
  const task = test.task_id === undefined ? '' : paint('dim', ` (task ${test.task_id})`);
  const lines = [`${paint('red', '✗')} ${paint('bold', harmlessLine(test.name))}${task}${markIfOwn(test, ownTests)}`];
  if (test.message) lines.push(indent(harmless(clip(dedent(withoutName(test)), 25)), 4));
  if (test.output) lines.push(paint('dim', '  Output:'), indent(harmless(clip(test.output, 12)), 4));
  return lines.join('\n');
}

function renderNames(tests: TestRecord[], most: number, ownTests: string[]): string {
  const listed = tests.length > most + 1 ? tests.slice(0, most) : tests;
  const left = tests.length - listed.length;
  const rest = left > 0 ? [paint('dim', `… and ${left} more (--verbose shows all)`)] : [];
  return [...listed.map((test) => harmlessLine(test.name) + markIfOwn(test, ownTests)), ...rest].join('\n');
}

function markIfOwn({ name }: TestRecord, ownTests: string[]): string {
  return ownTests.includes(name) ? paint('yellow', " (the student's own test)") : '';
}
