import { codeBlock, codeSpan } from '../../base/markdown/quote.ts';
import type { Counterexample } from './result.ts';

const QUESTIONS: Partial<Record<Counterexample['fault'], string>> = {
  'second-call': 'What would you expect if the last line here ran twice?',
  'changed-argument': 'What would you expect the argument to hold after this?',
};

/** For the student. With `isRepeated`, the last iteration failed on the same input. */
export function describeCounterexample(found: Counterexample, track: string, isRepeated: boolean): string {
  const { fault, call, rule, test } = found;
  const question = QUESTIONS[fault] ?? 'What would you expect this to give?';
  return [
    isRepeated
      ? `This input still goes wrong, and the tests do not cover it. ${question}`
      : `${question} The tests do not cover it.`,
    codeBlock(call, track),
    `${describeOutcome(found)} ${rule}`.trim(),
    ...(test ? ['Here it is as a test, to paste in beside the others:', codeBlock(test, track)] : []),
  ].join('\n\n');
}

function describeOutcome({ fault, actual, isError, expected }: Counterexample): string {
  const got = actual === null ? 'no answer, even after 2 seconds' : `${isError ? 'the error ' : ''}${codeSpan(actual)}`;
  const right = expected === null ? 'an error or no result' : codeSpan(expected);
  if (fault === 'changed-argument') return `It goes in as ${right}, and is ${got} afterwards.`;
  return `${fault === 'second-call' ? 'The second time, I' : 'I'} get ${got}, where I expected ${right}.`;
}
