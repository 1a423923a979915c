import { codeBlock, codeSpan } from '../../../base/markdown/quote.ts';
import { clip, dedent } from '../../../base/text/format.ts';
import type { TestRecord, TestResult } from '../../../run/result.ts';
import { withoutName } from '../../test/causes.ts';
import { summariseTests } from '../../test/render.ts';
import { isErrorMoot, MESSAGE_LINES, shownFailure } from '../evidence/failure.ts';
import type { EmptyFunctions } from '../match/unwritten.ts';
import { describeCauses, describeOwnTest } from './causes.ts';
import { withoutLocalPaths } from './local-paths.ts';

const MAX_LINE_LENGTH = 200;

export function verdictSentence(result: TestResult, hadSkipped: boolean): string {
  if (result.xr.causes?.some(({ kind }) => kind === 'missing-package' || kind === 'newer-language'))
    return 'The site cannot build it as it is, so the tests cannot run there.';
  if (result.xr.fault === 'compile') return 'It does not compile or load for me, so the tests could not run.';
  if (result.xr.verdictFrom === 'exit-code')
    return `I ran the tests, and they ${result.status === 'pass' ? 'pass' : 'do not all pass yet'}.`;
  return `I ran it${hadSkipped ? ' with the skipped tests switched on' : ''}, and ${summariseTests(result)}.`;
}

/** The paragraphs on what went wrong. None for a solution that passes. */
export function describeFailures(result: TestResult, emptyFunctions?: EmptyFunctions): string[] {
  const causes = describeCauses(result, emptyFunctions);
  if (isErrorMoot(result)) return causes;
  const failure = shownFailure(result);
  const details = failure ? [...describeFailure(failure, result), ...describeOwnTest(failure.name, result)] : [];
  return [...causes, ...describeFault(result), ...details];
}

function describeFault({ message, xr }: TestResult): string[] {
  if (!message) return [];
  // How to raise a limit is advice for the mentor.
  const text = withoutLocalPaths(xr.fault === 'limit' ? message.replace(/ To allow more: .*$/, '') : message, xr.dir);
  const [skipped] = xr.fault === 'not-run' ? xr.notRun : [];
  const first = skipped
    ? [`The first that did not run is ${codeSpan(oneLine(withoutLocalPaths(skipped, xr.dir)))}.`]
    : [];
  return ['This is what I get:', codeBlock(clip(text, MESSAGE_LINES)), ...first];
}

function describeFailure(test: TestRecord, { xr }: TestResult): string[] {
  const task = test.task_id === undefined ? '' : ` (task ${test.task_id})`;
  const code = test.test_code ? [':', codeBlock(clip(dedent(test.test_code), MESSAGE_LINES), xr.track)] : ['.'];
  return [
    '### The first failing test',
    `A good place to start is ${codeSpan(oneLine(withoutLocalPaths(test.name, xr.dir)))}${task}${code.join('\n\n')}`,
    'It fails with:',
    codeBlock(clip(withoutLocalPaths(withoutName(test), xr.dir), MESSAGE_LINES)),
  ];
}

export function oneLine(text: string): string {
  const [line = ''] = text.split('\n');
  return line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}…` : line;
}
