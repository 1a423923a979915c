import { paint, wrapped } from '../../base/terminal/output.ts';
import { indent, plural } from '../../base/text/format.ts';
import { harmless, harmlessLine } from '../../base/text/harmless.ts';
import type { Counterexample, FuzzResult } from './result.ts';

const HEADINGS: Record<Counterexample['fault'], [title: string, actual: string, expected: string]> = {
  'wrong-answer': ['Wrong answer', 'gives', 'should be'],
  crash: ['Error', 'gives', 'should be'],
  'no-answer': ['No answer', 'gives', 'should be'],
  'second-call': ['Another answer on a second call', 'then gives', 'should be'],
  'changed-argument': ['Changed argument', 'leaves', 'was given'],
};

export function renderFuzz(result: FuzzResult): string {
  return [...result.counterexamples.map(renderCounterexample), renderConclusion(result)].join('\n\n');
}

function renderCounterexample({ fault, rule, call, actual, isError, expected }: Counterexample): string {
  const [title, actualLabel, expectedLabel] = HEADINGS[fault];
  const row = (label: string, text: string): string => `  ${paint('dim', label.padEnd(11))}${text}`;
  const came = actual === null ? 'no answer, in seconds' : `${isError ? 'an error: ' : ''}${harmlessLine(actual)}`;
  return [
    wrapped(`${paint('bold', `${title}.`)} ${harmlessLine(rule)}`),
    indent(harmless(call), 2),
    row(actualLabel, paint('red', came)),
    row(expectedLabel, paint('green', harmlessLine(expected ?? 'an error or no result'))),
  ].join('\n');
}

function renderConclusion({ status, inputs, seed, counterexamples, reason = '', cutShort, unfit }: FuzzResult): string {
  const why = harmless(reason);
  if (status === 'not-covered') return wrapped(`${paint('yellow', 'NOT COVERED')} Nothing was tried. ${why}`);
  if (status === 'no-fit')
    return `${paint('yellow', 'NO FIT')} Nothing was tried, as xr's binding does not fit this code.\n${why}`;
  const tried = `${plural(inputs, 'input')} (seed ${seed})`;
  const sentences = [
    status === 'found'
      ? `${paint('red', 'FOUND')} ${plural(counterexamples.length, 'counterexample')} that the tests miss, among ${tried}.`
      : `${paint('green', 'NONE')} No fault showed on ${tried}. That is no proof that there is none.`,
    cutShort && 'The time ran out before the rest: xr fuzz --time 30',
    unfit && `Not tried, as the binding does not fit: ${unfit.join(', ')}.`,
  ];
  return wrapped(sentences.filter(Boolean).join(' '));
}
