import type { BufferStep } from '../../exercises/circular-buffer.ts';
import type { Student } from '../../exercises/grade-school.ts';
import type { CallBinding, Caller } from '../../src/adapter/index.ts';
import { snakeCase } from '../shared/calls/names.ts';
import { spellSteps } from '../shared/calls/steps.ts';

function bufferUse(...ending: string[]): CallBinding {
  const start = 'buffer = CircularBuffer($capacity)';
  const templates = {
    read: 'buffer.read()',
    clear: 'buffer.clear()',
    write: 'buffer.write("$1")',
    overwrite: 'buffer.overwrite("$1")',
  };
  const loop = 'for action, item in $steps: getattr(buffer, action)(*[str(item)] * bool(item))';
  return {
    code: [start, loop, ...ending].join('\n'),
    shown: (_: number, steps: BufferStep[]) => [start, ...spellSteps(steps, templates), ...ending].join('\n'),
    answer: (item: number | null) => item && String(item),
    refusal: 'BufferError',
    once: true,
  };
}

function schoolUse(question: string): CallBinding {
  const added = (students: Student[]): string[] =>
    students.map(([name, grade]) => `school.add_student("${name}", ${grade})`);
  return {
    code: `school = School()\nfor name, grade in $students: school.add_student(name=name, grade=grade)\n${question}`,
    shown: (students: Student[]) => ['school = School()', ...added(students), question].join('\n'),
  };
}

function constantsFor(names: string[], prefix = ''): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, prefix + snakeCase(name).toUpperCase()]));
}

const YACHT_CATEGORIES =
  'ones,twos,threes,fours,fives,sixes,full house,four of a kind,little straight,big straight,choice,yacht';

/** By convention a call is a function with its name in snake case, and it refuses with a `ValueError`. */
export const BINDINGS: Caller['bindings'] = {
  allergies: { calls: { allergicTo: 'Allergies($score).allergic_to($item)', list: 'Allergies($score).lst' } },
  'black-jack': { calls: { higherCard: { types: { answer: 'tuple' } } } },
  bowling: {
    calls: {
      score: { code: 'game = BowlingGame()\nfor pins in $rolls: game.roll(pins)\ngame.score()', refusal: 'Exception' },
    },
  },
  'circular-buffer': {
    calls: { read: bufferUse('buffer.read()'), write: bufferUse('buffer.write("9")', 'buffer.read()') },
  },
  clock: {
    calls: {
      create: 'str(Clock($hour, $minute))',
      add: 'str(Clock($hour, $minute) + $minutes)',
      subtract: 'str(Clock($hour, $minute) - $minutes)',
      equal: 'Clock($hour, $minute) == Clock($otherHour, $otherMinute)',
    },
  },
  'crypto-square': { calls: { ciphertext: 'cipher_text($text)' } },
  etl: { calls: { transform: { types: { legacy: 'int keys' } } } },
  'grade-school': { calls: { roster: schoolUse('school.roster()'), grade: schoolUse('school.grade($grade)') } },
  'high-scores': [
    {
      when: /HighScores\(/,
      calls: {
        latest: 'HighScores($scores).latest()',
        personalBest: 'HighScores($scores).personal_best()',
        personalTopThree: 'HighScores($scores).personal_top_three()',
        latestAfterTopThree:
          'high_scores = HighScores($scores)\nhigh_scores.personal_top_three()\nhigh_scores.latest()',
      },
    },
    { calls: { latestAfterTopThree: false } },
  ],
  luhn: { calls: { valid: 'number = Luhn($number)\nnumber.valid()' } },
  'making-the-grade': { calls: { letterGradeCount: 'len(letter_grades($highest))' } },
  // The track asks for recursion, whose cost is not the point.
  'pascals-triangle': { off: ['many rows'] },
  'phone-number': { calls: { clean: 'PhoneNumber($phrase).number' } },
  'queen-attack': {
    calls: {
      canAttack: 'Queen($whiteRow, $whiteColumn).can_attack(Queen($blackRow, $blackColumn))',
      create: 'isinstance(Queen($row, $column), Queen)',
    },
  },
  'robot-simulator': {
    calls: {
      move: {
        code: 'robot = Robot($direction, $x, $y)\nrobot.move($instructions)\n[*robot.coordinates, robot.direction]',
        constants: constantsFor(['north', 'east', 'south', 'west']),
      },
    },
  },
  'saddle-points': {
    calls: {
      saddlePoints: { answer: (points: [number, number][]) => points.map(([row, column]) => ({ row, column })) },
    },
  },
  'secret-handshake': {
    calls: { commands: { args: (number: number) => ({ binary: number.toString(2).padStart(5, '0') }) } },
  },
  'space-age': {
    calls: {
      age: {
        code: 'getattr(SpaceAge($seconds), "on_" + $planet.lower())()',
        shown: (planet: string) => `SpaceAge($seconds).on_${planet.toLowerCase()}()`,
      },
    },
  },
  sublist: { calls: { sublist: { constants: constantsFor(['equal', 'unequal', 'sublist', 'superlist']) } } },
  'sum-of-multiples': { calls: { sum: 'sum_of_multiples($limit, $factors)' } },
  yacht: {
    imports: 'import yacht',
    calls: {
      score: { code: 'yacht.score($dice, $category)', constants: constantsFor(YACHT_CATEGORIES.split(','), 'yacht.') },
    },
  },
};
