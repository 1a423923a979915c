import type { ReportedTest } from '../../src/adapter/index.ts';

const PLAN = /^1\.\.(\d+)/;
const RESULT = /^(not )?ok\b *(\d*) *(?:- )?(.*)$/;
const DIRECTIVE = /\s*(?<!\\)# *(skip|todo)\b.*$/i;
const SUBTEST_OPENS = / \{$/;

export interface TapResult {
  number: number;
  name: string;
  ok: boolean;
  directive?: 'skip' | 'todo';
  /** The comments below it, and the lines of its subtests. */
  details: string[];
}

export interface Tap {
  results: TapResult[];
  /** How many tests the plan announces, if the stream has one. */
  planned?: number;
  bailOut?: string;
}

/** Reads the Test Anything Protocol, also a stream that was cut short. Subtests count towards their parent. */
export function parseTap(text: string): Tap {
  const tap: Tap = { results: [] };
  // Subtests come before their parent's line, unless that line opens a brace.
  let subtestLines: string[] = [];
  let insideBraces = false;
  for (const line of text.split(/\r?\n/)) {
    const result = RESULT.exec(line);
    const last = tap.results.at(-1);
    if (result) {
      tap.results.push(resultOf(result, tap.results.length + 1, subtestLines));
      subtestLines = [];
      insideBraces = SUBTEST_OPENS.test(line);
    } else if (PLAN.test(line)) tap.planned ??= Number(PLAN.exec(line)?.[1]);
    else if (line.startsWith('Bail out!')) tap.bailOut = line;
    else if (line.startsWith('#')) last?.details.push(line.replace(/^# ?/, ''));
    else if (line.startsWith(' ')) (insideBraces ? last?.details : subtestLines)?.push(line);
    else if (line === '}') insideBraces = false;
  }
  return tap;
}

/** A skipped test did not run, and one marked TODO is not expected to pass. */
export function testFromTap({ name, number, ok, directive, details }: TapResult): ReportedTest {
  const test = { name: name || `test ${number}` };
  if (directive === 'todo') return { ...test, status: 'optional' };
  if (!ok) return { ...test, status: 'fail', message: details.join('\n').trim() };
  return { ...test, status: directive ? 'not-run' : 'pass' };
}

function resultOf([, not, number, rest = '']: string[], position: number, details: string[]): TapResult {
  const description = rest.replace(SUBTEST_OPENS, '');
  return {
    number: Number(number) || position,
    name: description.replace(DIRECTIVE, '').replaceAll('\\#', '#').trim(),
    ok: !not,
    directive: DIRECTIVE.exec(description)?.[1]?.toLowerCase() as TapResult['directive'],
    details,
  };
}

/** For tracks that are judged by their exit code: a plan of some tests, and the line of one that passed. */
export const TAP_PLAN: RegExp = /^1\.\.[1-9]/m;
export const TAP_PASS: RegExp = /^\s*ok \d/;
