import triangle from '../../../exercises/triangle.ts';
import type { CallBinding, Caller } from '../../../src/adapter/index.ts';
import { ENUMS } from '../../shared/calls/enums.ts';
import { bufferUse, schoolUse } from '../../shared/calls/typed-steps.ts';
import { enumOf } from './literal.ts';

const BUFFER = {
  start: 'CircularBuffer<Integer> buffer = new CircularBuffer<>($capacity);',
  loop: `for (int step = 0; step < $actions.size(); step++) {
switch ($actions.get(step)) {
case "read" -> buffer.read();
case "write" -> buffer.write($items.get(step));
case "overwrite" -> buffer.overwrite($items.get(step));
default -> buffer.clear();
}
}`,
  templates: {
    read: 'buffer.read();',
    write: 'buffer.write($1);',
    overwrite: 'buffer.overwrite($1);',
    clear: 'buffer.clear();',
  },
};

const SCHOOL = {
  start: 'var school = new School();',
  loop: 'for (int index = 0; index < $names.size(); index++) school.add($names.get(index), $grades.get(index));',
  templates: { add: 'school.add($1, $2);' },
};

const CLOCK = 'var clock = new Clock($hour, $minute);';
const SCORES = 'var highScores = new HighScores($scores);';

/** Sides that make no triangle are refused. */
function triangleThatIs(kind: string): CallBinding {
  const isTriangle = (sides: number[]) => triangle.isosceles.answer(sides) || triangle.scalene.answer(sides);
  return {
    code: `new Triangle($a, $b, $c).is${kind}()`,
    args: ([a, b, c]: [number, number, number]) => ({ a, b, c }),
    answer: (is: boolean, sides: number[]) => (isTriangle(sides) ? is : null),
    types: { a: 'double', b: 'double', c: 'double' },
    refusal: 'TriangleException',
  };
}

/** The exercises in which an object is made and then used. */
export const OBJECT_BINDINGS: Caller['bindings'] = {
  bowling: {
    calls: {
      score: {
        code: 'var game = new BowlingGame();\nfor (int pins : $rolls) {\n    game.roll(pins);\n}\ngame.score()',
        types: { rolls: 'int[]' },
        refusal: 'IllegalStateException',
      },
    },
  },
  'circular-buffer': {
    calls: {
      read: { ...bufferUse(BUFFER, 'buffer.read()'), refusal: 'BufferIOException' },
      write: { ...bufferUse(BUFFER, 'buffer.write(9);\nbuffer.read()'), refusal: 'BufferIOException' },
    },
  },
  clock: {
    calls: {
      create: `${CLOCK}\nclock.toString()`,
      add: `${CLOCK}\nclock.add($minutes);\nclock.toString()`,
      subtract: `${CLOCK}\nclock.add(-$minutes);\nclock.toString()`,
      equal: 'new Clock($hour, $minute).equals(new Clock($otherHour, $otherMinute))',
    },
  },
  'grade-school': {
    calls: { roster: schoolUse(SCHOOL, 'school.roster()'), grade: schoolUse(SCHOOL, 'school.grade($grade)') },
  },
  'high-scores': {
    calls: {
      latest: `${SCORES}\nhighScores.latest()`,
      personalBest: `${SCORES}\nhighScores.personalBest()`,
      personalTopThree: `${SCORES}\nhighScores.personalTopThree()`,
      latestAfterTopThree: `${SCORES}\nhighScores.personalTopThree();\nhighScores.latest()`,
    },
  },
  'queen-attack': {
    calls: {
      canAttack: `var white = new Queen($whiteRow, $whiteColumn);
var black = new Queen($blackRow, $blackColumn);
new QueenAttackCalculator(white, black).canQueensAttackOneAnother()`,
      create: 'Objects.nonNull(new Queen($row, $column))',
    },
  },
  'robot-simulator': {
    calls: {
      move: {
        code: `var robot = new Robot(new GridPosition($x, $y), $direction);
robot.simulate($instructions);
List.of(robot.getGridPosition(), robot.getOrientation())`,
        answer: ([x, y, direction]: [number, number, string]) => [[x, y], direction],
        types: { direction: 'Orientation', answer: 'List<GridPosition>' },
        constants: enumOf('Orientation', ENUMS.directions),
      },
    },
  },
  triangle: {
    calls: {
      equilateral: triangleThatIs('Equilateral'),
      isosceles: triangleThatIs('Isosceles'),
      scalene: triangleThatIs('Scalene'),
    },
  },
};
