import type { Call, Description, Random } from '../src/adapter/index.ts';

export type Student = [name: string, grade: number];

const NAMES = ['Al', 'Alan', 'Ann', 'Bea', 'Cy', 'Dot', 'Eve', 'Max', 'Zoe'];
const TWICE = 'A student can be on the roster only once.';
const JAMES_TWICE: Student[] = [
  ['Blair', 2],
  ['James', 2],
  ['James', 2],
  ['Paul', 2],
];
const JAMES_IN_TWO_GRADES: Student[] = [
  ['Blair', 2],
  ['James', 2],
  ['James', 3],
  ['Paul', 3],
];

function enrolled(students: Student[]): Student[] {
  const firstOfEach = new Map(students.toReversed());
  return [...firstOfEach].sort(
    ([name, grade], [otherName, otherGrade]) => grade - otherGrade || (name < otherName ? -1 : 1),
  );
}

function someStudents(random: Random, size: number): Student[] {
  return random.some(NAMES, random.integer(1, size)).map((name) => [name, random.pick([1, 2, 2, 3, 10, 12])]);
}

function withRepeat(random: Random, size: number): Student[] {
  const students = someStudents(random, size);
  const [name, grade] = random.pick(students);
  return random.shuffle([...students, [name, random.pick([grade, 1, 3])]]);
}

/** Adds each student, passing over a refusal, and then asks for all of them. */
const roster: Call<[Student[]]> = {
  parameters: ['students'],
  answer: (students) => enrolled(students).map(([name]) => name),
  plain: [
    [
      [
        ['Jim', 3],
        ['Peter', 2],
        ['Anna', 1],
      ],
    ],
    [
      [
        ['Peter', 2],
        ['Zoe', 2],
        ['Alex', 2],
      ],
    ],
  ],
  kinds: {
    students: {
      rule: 'The roster is sorted by grade as a number, and then by name.',
      draw: (random, size) => [someStudents(random, size)],
    },
    'students added twice': {
      rule: TWICE,
      askedBy: [[JAMES_TWICE], [JAMES_IN_TWO_GRADES]],
      draw: (random, size) => [withRepeat(random, size)],
    },
  },
};

/** The same, but asks for one grade. */
const grade: Call<[Student[], number]> = {
  parameters: ['students', 'grade'],
  answer: (students, wanted) => enrolled(students).flatMap(([name, grade]) => (grade === wanted ? name : [])),
  plain: [
    [
      [
        ['Franklin', 5],
        ['Bradley', 5],
        ['Jeff', 1],
      ],
      5,
    ],
  ],
  kinds: {
    students: {
      rule: 'A grade lists its own students, sorted by name.',
      askedBy: [[[], 1]],
      draw: (random, size) => [someStudents(random, size), random.pick([1, 2, 10])],
    },
    'students added twice': {
      rule: TWICE,
      askedBy: [
        [JAMES_TWICE, 2],
        [JAMES_IN_TWO_GRADES, 2],
        [JAMES_IN_TWO_GRADES, 3],
      ],
      draw: (random, size) => [withRepeat(random, size), random.integer(1, 3)],
    },
  },
};

export default { roster, grade } satisfies Description;
