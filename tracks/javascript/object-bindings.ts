import type { BufferStep } from '../../exercises/circular-buffer.ts';
import type { Student } from '../../exercises/grade-school.ts';
import type { Binding, CallBinding, Caller } from '../../src/adapter/index.ts';
import { spellSteps } from '../shared/calls/steps.ts';
import { literal } from '../shared/jest/literal.ts';

function bufferUse(start: string, ...ending: string[]): CallBinding {
  const templates = {
    read: 'buffer.read()',
    clear: 'buffer.clear()',
    write: "buffer.write('$1')",
    overwrite: "buffer.forceWrite('$1')",
  };
  const loop = "for (const [action, item] of $steps) buffer[action.replace('overwrite', 'forceWrite')](String(item))";
  return {
    code: [start, loop, ...ending].join('\n'),
    shown: (_: number, steps: BufferStep[]) => [start, ...spellSteps(steps, templates), ...ending].join('\n'),
    answer: (item: number | null) => item && String(item),
    once: true,
  };
}

export function circularBuffer(type: string): Binding {
  const start = `const buffer = new ${type}($capacity)`;
  return {
    calls: { read: bufferUse(start, 'buffer.read()'), write: bufferUse(start, "buffer.write('9')", 'buffer.read()') },
  };
}

function schoolUse(question: string): CallBinding {
  const start = 'const school = new GradeSchool()';
  const add = ([name, grade]: Student): string => `school.add(${literal(name, {})}, ${grade})`;
  return {
    code: [start, 'for (const [name, grade] of $students) school.add(name, grade)', question].join('\n'),
    shown: (students: Student[]) => [start, ...students.map(add), question].join('\n'),
  };
}

function byGrade(roster: string[], students: Student[]): Record<string, string[]> {
  const grades = new Map(students);
  const namesIn = (grade: number): string[] => roster.filter((name) => grades.get(name) === grade);
  return Object.fromEntries(students.map(([, grade]) => [grade, namesIn(grade)]));
}

/** The roster is an object, and the tests want a student who is added again to change grades. */
export const SCHOOL_BY_GRADE: Binding = {
  calls: { roster: { ...schoolUse('school.roster()'), answer: byGrade }, grade: schoolUse('school.grade($grade)') },
  off: ['students added twice'],
};

function triangleIs(property: string): CallBinding {
  return { code: `new Triangle($a, $b, $c).${property}`, args: ([a, b, c]: [number, number, number]) => ({ a, b, c }) };
}

/** The exercises in which a solution is a class with several members. */
export const OBJECT_BINDINGS: Caller['bindings'] = {
  allergies: { calls: { allergicTo: 'new Allergies($score).allergicTo($item)', list: 'new Allergies($score).list()' } },
  bowling: {
    calls: { score: 'const bowling = new Bowling()\nfor (const roll of $rolls) bowling.roll(roll)\nbowling.score()' },
  },
  'circular-buffer': circularBuffer('CircularBuffer'),
  clock: {
    calls: {
      create: 'new Clock($hour, $minute).toString()',
      add: 'new Clock($hour, $minute).plus($minutes).toString()',
      subtract: 'new Clock($hour, $minute).minus($minutes).toString()',
      equal: 'new Clock($hour, $minute).equals(new Clock($otherHour, $otherMinute))',
    },
  },
  'difference-of-squares': {
    calls: {
      squareOfSum: 'const squares = new Squares($number)\nsquares.squareOfSum',
      sumOfSquares: 'const squares = new Squares($number)\nsquares.sumOfSquares',
      differenceOfSquares: 'const squares = new Squares($number)\nsquares.difference',
    },
  },
  'grade-school': [
    { when: /expectedDb = \{/, ...SCHOOL_BY_GRADE },
    { calls: { roster: schoolUse('school.roster()'), grade: schoolUse('school.grade($grade)') } },
  ],
  'high-scores': {
    calls: {
      latest: 'const highScores = new HighScores($scores)\nhighScores.latest',
      personalBest: 'const highScores = new HighScores($scores)\nhighScores.personalBest',
      personalTopThree: 'const highScores = new HighScores($scores)\nhighScores.personalTopThree',
      latestAfterTopThree: 'const highScores = new HighScores($scores)\nhighScores.personalTopThree\nhighScores.latest',
    },
  },
  'queen-attack': {
    calls: {
      canAttack: 'new QueenAttack({ white: [$whiteRow, $whiteColumn], black: [$blackRow, $blackColumn] }).canAttack',
      create: {
        code: 'new QueenAttack({ white: [$row, $column] }) instanceof QueenAttack',
        // The black queen starts there.
        takes: (row: number, column: number) => row !== 0 || column !== 3,
      },
    },
  },
  'robot-simulator': {
    calls: {
      move: `const robot = new Robot()
robot.place({ direction: $direction, x: $x, y: $y })
robot.evaluate($instructions)
const position = [...robot.coordinates, robot.bearing]
position`,
    },
  },
  triangle: {
    calls: {
      equilateral: triangleIs('isEquilateral'),
      isosceles: triangleIs('isIsosceles'),
      scalene: triangleIs('isScalene'),
    },
  },
};
