import type { Call, Description, Random, Value } from '../src/adapter/index.ts';

function question(answer: (scores: number[]) => Value, rule: string): Call<[number[]]> {
  const draw = (random: Random, size: number): [number[]] => [
    random.list(random.integer(1, size), () => random.pick([0, 5, 20, 20, 90, 100, random.integer(1, 1000)])),
  ];
  return { parameters: ['scores'], answer, plain: [[[30, 50, 20, 70]]], kinds: { scores: { rule, draw } } };
}

const lastOf = (scores: number[]): Value => scores.at(-1) ?? null;

const latest = question(lastOf, 'The latest score is the one that was added last.');
const personalBest = question((scores) => Math.max(...scores), 'The personal best is the highest score.');

const personalTopThree: Call<[number[]]> = {
  ...question(
    (scores) => scores.toSorted((one, other) => other - one).slice(0, 3),
    'The top three are the highest scores, from the highest down, with ties kept.',
  ),
  sized: {
    'many scores': {
      input: (size, random) => [random.list(size, () => random.integer(0, 1e6))],
      unit: 'scores',
      sizes: [16, 65_536],
      growth: 'linearithmic',
    },
  },
};

/** Asks the same object for its top three first. */
const latestAfterTopThree: Call<[number[]]> = {
  ...question(lastOf, 'Asking for the top three does not change which score is the latest.'),
  plain: [[[40]]],
};

export default { latest, personalBest, personalTopThree, latestAfterTopThree } satisfies Description;
