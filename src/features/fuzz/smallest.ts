import { type Failure, isSideEffect } from './judge.ts';

/** Wrong answers come first, in the description's order of kinds. An input that two kinds share is shown once. */
export function smallestOfEachKind(failures: Failure[]): Failure[] {
  const bySize = failures.toSorted((one, other) => inputOf(one).length - inputOf(other).length);
  const smallest = firstOfEach(bySize, ({ trial, fault }) =>
    [trial.call.bound.name, isSideEffect({ fault }) ? fault : trial.kind].join(),
  );
  return firstOfEach(
    smallest.sort((one, other) => rankOf(one) - rankOf(other)),
    (failure) => failure.trial.call.bound.name + inputOf(failure),
  );
}

function inputOf({ trial }: Failure): string {
  return JSON.stringify(trial.args);
}

function rankOf({ trial, fault }: Failure): number {
  if (isSideEffect({ fault })) return fault === 'second-call' ? 1000 : 1001;
  return Object.keys(trial.call.described.kinds).indexOf(trial.kind ?? '');
}

function firstOfEach(failures: Failure[], groupOf: (failure: Failure) => string): Failure[] {
  const groups = new Set<string>();
  return failures.filter((failure) => groups.size < groups.add(groupOf(failure)).size);
}
