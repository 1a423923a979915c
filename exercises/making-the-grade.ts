import type { Call, Description, Random } from '../src/adapter/index.ts';
import { eachNumber, range } from './shared/numbers.ts';

type Result = [name: string, score: number];

const NAMES = ['Ann', 'Bo', 'Cy', 'Di', 'Ed', 'Flo'];

function someScores(random: Random, size: number): number[] {
  return random.list(random.integer(1, 1 + size / 3), () => random.pick([0, 39, 40, 41, 75, 75, 99, 100]));
}

const roundScores: Call<[number[]]> = {
  parameters: ['scores'],
  answer: (scores) => scores.map(Math.round),
  unordered: true,
  changesArguments: true,
  plain: [[[90.33, 55.44, 30.55]]],
  kinds: {
    // A half is left out, as languages round it differently.
    scores: {
      rule: 'Each score is rounded to the nearest whole number.',
      draw: (random, size) => [someScores(random, size).map((score) => Math.abs(score - random.pick([0, 0.25, 0.75])))],
    },
  },
};

const countFailedStudents: Call<[number[]]> = {
  parameters: ['scores'],
  answer: (scores) => scores.filter((score) => score <= 40).length,
  plain: [[[90, 40, 55, 30]]],
  kinds: {
    scores: { rule: 'A student needs more than 40 to pass.', draw: (random, size) => [someScores(random, size)] },
  },
};

const aboveThreshold: Call<[number[], number]> = {
  parameters: ['scores', 'threshold'],
  answer: (scores, threshold) => scores.filter((score) => score >= threshold),
  unordered: true,
  plain: [[[90, 40, 75, 83], 75]],
  kinds: {
    scores: {
      rule: 'Every score at or above the threshold is returned.',
      draw: (random, size) => [someScores(random, size), random.pick([41, 75, 100])],
    },
  },
};

const letterGrades: Call<[number]> = {
  parameters: ['highest'],
  answer: (highest) => range(0, 3).map((grade) => 41 + (grade * (highest - 40)) / 4),
  plain: [[100], [88]],
  // The instructions do not say how to round an uneven step.
  kinds: {
    'even steps': {
      rule: 'The four grades divide the range above 40 evenly.',
      all: () => range(1, 15).map((step) => [40 + 4 * step]),
    },
  },
};

/** How many thresholds there are, which is settled however a step is rounded. */
const letterGradeCount: Call<[number]> = {
  parameters: ['highest'],
  answer: () => 4,
  plain: [[100]],
  kinds: {
    'uneven steps': {
      rule: 'There is one threshold for each of D, C, B and A.',
      all: () => eachNumber(60, 99).reverse(),
    },
  },
};

const studentRanking: Call<[number[], string[]]> = {
  parameters: ['scores', 'names'],
  answer: (scores, names) => names.map((name, place) => `${place + 1}. ${name}: ${scores[place]}`),
  plain: [
    [
      [100, 99],
      ['Joci', 'Sara'],
    ],
  ],
  kinds: {
    classes: {
      rule: 'Each student is listed with their own place and score.',
      draw(random, size) {
        const scores = someScores(random, size).sort((one, other) => other - one);
        return [scores, NAMES.slice(0, scores.length)];
      },
    },
  },
};

const perfectScore: Call<[Result[]]> = {
  parameters: ['results'],
  answer: (results) => results.find(([, score]) => score === 100) ?? [],
  plain: [
    [
      [
        ['Tony', 80],
        ['Alex', 100],
      ],
    ],
    [[['Tony', 80]]],
  ],
  kinds: {
    classes: {
      rule: 'The first student with 100 is returned, or an empty list.',
      draw: (random, size) => [
        NAMES.slice(0, random.integer(1, 1 + size / 3)).map((name) => [name, random.pick([100, 99, 10])]),
      ],
    },
  },
};

export default {
  roundScores,
  countFailedStudents,
  aboveThreshold,
  letterGrades,
  letterGradeCount,
  studentRanking,
  perfectScore,
} satisfies Description;
