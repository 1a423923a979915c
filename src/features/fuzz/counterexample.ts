import { fillCode } from '../../adapter/call-code.ts';
import type { Value } from '../../adapter/index.ts';
import type { BoundExercise } from '../../run/calls/bind.ts';
import { type Failure, isSideEffect } from './judge.ts';
import type { Counterexample } from './result.ts';
import type { Trial } from './trials.ts';

const MAX_ACTUAL_LENGTH = 400;

const SIDE_EFFECTS = {
  'second-call': { title: 'asking twice', rule: 'The same question has the same answer each time.' },
  'changed-argument': { title: 'argument stays unchanged', rule: "What a function is given is still its caller's." },
};

/** The trial as source code. */
function sourceOf({ caller }: BoundExercise, { call, args }: Trial): string {
  const shown = call.shown(args);
  const values = call.job(args).args;
  const { setup, expression } = fillCode(shown, (name, index) => caller.literal(values[index] ?? null, shown, name));
  return [...setup, expression].join('\n');
}

/** Spells a failure in the student's language. */
export function counterexampleOf(
  exercise: BoundExercise,
  { trial, fault, outcome, changed }: Failure,
  tidyPaths: (text: string) => string,
): Counterexample {
  const { call, args, kind = 'plain' } = trial;
  const { caller, slug } = exercise;
  const shown = call.shown(args);
  const values = call.job(args).args;
  const spell = (value: Value): string => caller.literal(value, shown, changed);
  const expected = call.expected(args);
  const right = changed ? (values[shown.parameters.indexOf(changed)] ?? null) : expected;
  const sideEffect = isSideEffect({ fault }) ? SIDE_EFFECTS[fault as keyof typeof SIDE_EFFECTS] : undefined;
  const title = sideEffect?.title ?? `another case of ${kind}`;
  const actual = outcome && ('answer' in outcome ? spell(outcome.answer) : tidyPaths(Object.values(outcome).join('')));
  return {
    fault,
    name: shown.name,
    kind,
    args,
    rule: sideEffect?.rule ?? call.described.kinds[kind]?.rule ?? '',
    call: sourceOf(exercise, trial),
    actual: actual === undefined ? null : shortened(actual),
    isError: outcome !== undefined && !('answer' in outcome),
    expected: right === null && shown.refusal !== spell(null) ? null : spell(right),
    test:
      call.described.accepts && !changed
        ? null
        : caller.test({ call: shown, args: values, expected, fault, changed, title, exercise: slug }),
  };
}

function shortened(text: string): string {
  return text.length > MAX_ACTUAL_LENGTH ? `${text.slice(0, MAX_ACTUAL_LENGTH)}…` : text;
}
