// What xr knows of why a solution fails, for the student. history/signs.ts knows each paragraph by its first words.
import { codeSpan } from '../../../base/markdown/quote.ts';
import { escapeRegExp } from '../../../base/text/format.ts';
import type { Cause, SlowRun, TestResult } from '../../../run/result.ts';
import { inSeconds } from '../../../run/site/duration.ts';
import { isErrorMoot, shownFailure } from '../evidence/failure.ts';
import type { EmptyFunctions } from '../match/unwritten.ts';

const MAX_NAMED = 3;
const MAX_NAME_LENGTH = 200;

/** The paragraphs that come before the error. */
export function describeCauses(result: TestResult, emptyFunctions?: EmptyFunctions): string[] {
  const causes = result.xr.causes ?? [];
  const isNotTheirWork = isErrorMoot(result) || causes.some(({ kind }) => kind === 'untouched-stub');
  const empty = emptyFunctions && !isNotTheirWork ? describeEmpty(emptyFunctions, result) : [];
  return [...causes.flatMap(describeCause), ...empty];
}

function describeCause(cause: Cause): string | string[] {
  switch (cause.kind) {
    case 'misplaced-work': {
      const [found, expected] = [listOf(cause.found), listOf(cause.expected)];
      const request = `could you put your source code in ${expected}, and submit that?`;
      return cause.isStub
        ? `Your work seems to be in ${found}, but the tests read only ${expected}, which is still as the exercise came. So ${request}`
        : `I also received ${found}, which the tests do not read. If your latest work is there, ${request}`;
    }
    case 'untouched-stub':
      return `What I received in ${listOf(cause.files)} is still as the exercise came. If you have written more, could you save it and submit again? If you are not sure how to start, tell me what you have tried.`;
    case 'changed-tests':
      return `Your copy of ${listOf(cause.files)} differs from the exercise's. Only the original tests count on the site, so I ran those, and you may see other results at home.`;
    case 'missing-package': {
      const versions = listOf(cause.siteVersions, 'or');
      const asked = codeSpan(
        [cause.name, versions && cause.version].filter(Boolean).join(' ').slice(0, MAX_NAME_LENGTH),
      );
      const next = versions ? `It has ${versions}, so could you use that version?` : 'Could you solve it without?';
      return `The site builds without a network, and does not have ${asked}. ${next}`;
    }
    case 'newer-language':
      return `The site builds with ${cause.name} ${listOf(cause.siteVersions)}, and your solution asks for ${codeSpan(cause.version ?? '')}. Could you set that back to what the exercise came with?`;
    case 'own-test':
      return [];
  }
}

/** Of some empty functions, only those count that the failing test has to do with. */
function describeEmpty({ names, areAll }: EmptyFunctions, result: TestResult): string[] {
  const { name = '', message = '', test_code: code = '' } = shownFailure(result) ?? {};
  const isMentioned = (one: string): boolean =>
    new RegExp(`(?<!\\w)${escapeRegExp(one)}(?!\\w)`).test(`${name}\n${message}\n${code}`);
  const named = areAll ? names : names.filter(isMentioned);
  if (named.length === 0) return [];
  const next = areAll
    ? ' If you have written more, could you save it and submit again? If you are stuck, tell me where.'
    : '';
  return [
    `There is no code yet in ${listOf(named)}: ${named.length > 1 ? 'they are' : 'it is'} still empty, apart from any placeholder.${next}`,
  ];
}

/** For the failing test that the draft shows, if the student wrote it. */
export function describeOwnTest(name: string, { tests, xr }: TestResult): string[] {
  const own = (xr.causes ?? []).filter((cause) => cause.kind === 'own-test');
  const failing = tests.filter(({ status }) => status !== 'pass');
  const shown = own.filter((test) => test.name === name);
  // A test of the exercise's may have the same name.
  if (!shown[0] || failing.filter((test) => test.name === name).length > shown.length) return [];
  const others =
    failing.length === own.length && !xr.fault ? " The exercise's own tests all pass, but this one counts too." : '';
  return [
    `That test is one of your own, from ${listOf([shown[0].file])}.${others} Is it the test or the code that is wrong?`,
  ];
}

/** Whether the student should hear of it. A slow start-up or build is the mentor's machine, not the solution. */
export function isSlowSolution({ xr }: TestResult): boolean {
  const { isNearLimit, seconds = 0, secondsInTests } = xr.slow ?? {};
  if (!isNearLimit) return false;
  return secondsInTests === undefined ? xr.verdictFrom === 'per-test' : secondsInTests >= seconds / 2;
}

export function describeSlowRun({ seconds, siteLimit, slowest: [test] }: SlowRun): string {
  const slowest = test ? ` The slowest is ${listOf([test.name])} (${inSeconds(test.seconds)}).` : '';
  return `The tests take ${inSeconds(seconds)} here, and the site stops at ${siteLimit} s, so they may time out there.${slowest}`;
}

function listOf(names: string[], conjunction = 'and'): string {
  const spans = names.slice(0, MAX_NAMED).map((name) => codeSpan(name.slice(0, MAX_NAME_LENGTH)));
  const items = names.length > spans.length ? [...spans, `${names.length - spans.length} more`] : spans;
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}` : items.join('');
}
