import type { BufferStep } from '../../exercises/circular-buffer.ts';
import type { Student } from '../../exercises/grade-school.ts';
import type { CallBinding, Caller } from '../../src/adapter/index.ts';
import { spellSteps } from '../shared/calls/steps.ts';
import { literal } from './literal.ts';

function bufferUse(refusal: string, ...ending: string[]): CallBinding {
  const start = 'buffer = CircularBuffer.new($capacity)';
  const templates = {
    read: 'buffer.read',
    clear: 'buffer.clear',
    write: "buffer.write('$1')",
    overwrite: "buffer.write!('$1')",
  };
  const loop =
    "$steps.each { |action, item| buffer.public_send(action.sub('overwrite', 'write!'), *(item.to_s if item > 0)) }";
  return {
    code: [start, loop, ...ending].join('\n'),
    shown: (_: number, steps: BufferStep[]) => [start, ...spellSteps(steps, templates), ...ending].join('\n'),
    answer: (item: number | null) => item && String(item),
    refusal: `CircularBuffer::${refusal}`,
    once: true,
  };
}

function schoolUse(question: string): CallBinding {
  const start = 'school = School.new';
  const add = ([name, grade]: Student): string => `school.add(${literal(name, {})}, ${grade})`;
  return {
    code: [start, '$students.each { |name, grade| school.add(name, grade) }', question].join('\n'),
    shown: (students: Student[]) => [start, ...students.map(add), question].join('\n'),
  };
}

const CLOCK = 'Clock.new(hour: $hour, minute: $minute)';
const HIGH_SCORES = 'high_scores = HighScores.new($scores)\nhigh_scores';

/** The exercises in which a solution is a class with several methods. */
export const OBJECT_BINDINGS: Caller['bindings'] = {
  allergies: {
    calls: {
      allergicTo: 'allergies = Allergies.new($score)\nallergies.allergic_to?($item)',
      list: 'allergies = Allergies.new($score)\nallergies.list',
    },
  },
  bowling: {
    calls: {
      score: {
        code: 'game = Game.new\n$rolls.each { |pins| game.roll(pins) }\ngame.score',
        refusal: 'Game::BowlingError',
      },
    },
  },
  'circular-buffer': {
    calls: {
      read: bufferUse('BufferEmptyException', 'buffer.read'),
      write: bufferUse('BufferFullException', "buffer.write('9')", 'buffer.read'),
    },
  },
  clock: {
    calls: {
      create: `${CLOCK}.to_s`,
      add: `(${CLOCK} + Clock.new(minute: $minutes)).to_s`,
      subtract: `(${CLOCK} - Clock.new(minute: $minutes)).to_s`,
      equal: `${CLOCK} == Clock.new(hour: $otherHour, minute: $otherMinute)`,
    },
  },
  'difference-of-squares': {
    calls: {
      squareOfSum: 'squares = Squares.new($number)\nsquares.square_of_sum',
      sumOfSquares: 'squares = Squares.new($number)\nsquares.sum_of_squares',
      differenceOfSquares: 'squares = Squares.new($number)\nsquares.difference',
    },
  },
  'grade-school': [
    {
      when: /students_by_grade/,
      calls: { roster: false, grade: schoolUse('school.students($grade)') },
      off: ['students added twice'],
    },
    { calls: { roster: schoolUse('school.roster'), grade: schoolUse('school.grade($grade)') } },
  ],
  'high-scores': {
    calls: {
      latest: `${HIGH_SCORES}.latest`,
      personalBest: `${HIGH_SCORES}.personal_best`,
      personalTopThree: `${HIGH_SCORES}.personal_top_three`,
      latestAfterTopThree: `${HIGH_SCORES}.personal_top_three\nhigh_scores.latest`,
    },
  },
  'queen-attack': {
    calls: {
      canAttack: 'Queens.new(white: [$whiteRow, $whiteColumn], black: [$blackRow, $blackColumn]).attack?',
      create: {
        code: 'Queens.new(white: [$row, $column]).is_a?(Queens)',
        // A solution may start the black queen at either end of that column.
        takes: (row: number, column: number) => row % 7 !== 0 || column !== 3,
      },
    },
  },
  'robot-simulator': {
    calls: {
      move: {
        code: `robot = Robot.new
simulator = Simulator.new
simulator.place(robot, x: $x, y: $y, direction: $direction)
simulator.evaluate(robot, $instructions)
[*robot.coordinates, robot.bearing]`,
        constants: { north: ':north', east: ':east', south: ':south', west: ':west' },
      },
    },
  },
  'space-age': {
    calls: {
      age: {
        code: "SpaceAge.new($seconds).public_send('on_' + $planet.downcase)",
        shown: (planet: string) => `SpaceAge.new($seconds).on_${planet.toLowerCase()}`,
      },
    },
  },
  triangle: {
    calls: {
      equilateral: 'Triangle.new($sides).equilateral?',
      isosceles: 'Triangle.new($sides).isosceles?',
      scalene: 'Triangle.new($sides).scalene?',
    },
  },
};
