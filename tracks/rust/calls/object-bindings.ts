import bowling from '../../../exercises/bowling.ts';
import type { CallBinding, Caller } from '../../../src/adapter/index.ts';
import { ENUMS } from '../../shared/calls/enums.ts';
import { bufferUse, schoolUse } from '../../shared/calls/typed-steps.ts';
import { variantsOf } from './literal.ts';

const BUFFER = {
  start: 'let mut buffer = CircularBuffer::new($capacity);',
  loop: `for (&action, &item) in $actions.iter().zip(&$items) {
match action {
"read" => drop(buffer.read()),
"write" => drop(buffer.write(item)),
"overwrite" => drop(buffer.overwrite(item)),
_ => drop(buffer.clear()),
}
}`,
  templates: {
    read: 'buffer.read().unwrap();',
    write: 'buffer.write($1).unwrap();',
    overwrite: 'buffer.overwrite($1);',
    clear: 'buffer.clear();',
  },
};

const SCHOOL = {
  start: 'let mut school = School::new();',
  loop: 'for (&name, &grade) in $names.iter().zip(&$grades) { school.add(grade, name); }',
  templates: { add: 'school.add($2, $1);' },
};

const LAWFUL_GAME = `let mut game = BowlingGame::new();
for pins in $rolls {
    game.roll(pins).unwrap();
}
game.score()`;

const ANY_GAME = `let mut game = BowlingGame::new();
let took_every_roll = $rolls.iter().all(|&pins| game.roll(pins).is_ok());
took_every_roll.then(|| game.score()).flatten()`;

const ALLERGENS = variantsOf('Allergen', ENUMS.allergens);
const SCORES = 'let high_scores = HighScores::new(&$scores);';

function triangleThatIs(kind: string): CallBinding {
  return {
    code: `Triangle::build($sides).is_some_and(|triangle| triangle.is_${kind}())`,
    types: { sides: '[{integer}; 3]' },
  };
}

/** The exercises in which an object is made and then used. */
export const OBJECT_BINDINGS: Caller['bindings'] = {
  allergies: {
    calls: {
      allergicTo: { code: 'Allergies::new($score).is_allergic_to(&$item)', constants: ALLERGENS },
      list: { code: 'Allergies::new($score).allergies()', constants: ALLERGENS },
    },
  },
  bowling: {
    calls: {
      score: {
        code: ANY_GAME,
        shown: (rolls: number[]) => (bowling.score.answer(rolls) === null ? ANY_GAME : LAWFUL_GAME),
        refusal: 'None',
      },
    },
  },
  'circular-buffer': {
    calls: {
      read: { ...bufferUse(BUFFER, 'buffer.read()'), refusal: 'Err' },
      write: { ...bufferUse(BUFFER, 'buffer.write(9).is_ok()'), answer: (item: number | null) => item !== null },
    },
  },
  clock: {
    calls: {
      create: 'Clock::new($hour, $minute).to_string()',
      add: 'Clock::new($hour, $minute).add_minutes($minutes).to_string()',
      subtract: 'Clock::new($hour, $minute).add_minutes(-$minutes).to_string()',
      equal: 'Clock::new($hour, $minute).eq(&Clock::new($otherHour, $otherMinute))',
    },
  },
  'grade-school': {
    calls: {
      roster: schoolUse(SCHOOL, 'school.grades().iter().flat_map(|&grade| school.grade(grade)).collect::<Vec<_>>()'),
      grade: schoolUse(SCHOOL, 'school.grade($grade)'),
    },
  },
  'high-scores': {
    calls: {
      latest: { code: `${SCORES}\nhigh_scores.latest()`, refusal: 'None' },
      personalBest: { code: `${SCORES}\nhigh_scores.personal_best()`, refusal: 'None' },
      personalTopThree: `${SCORES}\nhigh_scores.personal_top_three()`,
      // A shared reference cannot change the scores.
      latestAfterTopThree: false,
    },
  },
  'pascals-triangle': { calls: { rows: 'PascalsTriangle::new($count).rows()' } },
  'queen-attack': {
    calls: {
      canAttack: `let white = Queen::new(ChessPosition::new($whiteRow, $whiteColumn).unwrap());
let black = Queen::new(ChessPosition::new($blackRow, $blackColumn).unwrap());
white.can_attack(&black)`,
      create: { code: 'ChessPosition::new($row, $column).is_some()', answer: (is: true | null) => is ?? false },
    },
  },
  'robot-simulator': {
    calls: {
      move: {
        code: 'let robot = Robot::new($x, $y, $direction).instructions($instructions);\n(robot.position(), robot.direction())',
        answer: ([x, y, direction]: [number, number, string]) => [[x, y], direction],
        types: { answer: '(({integer}, {integer}), &Direction)' },
        constants: variantsOf('Direction', ENUMS.directions),
      },
    },
  },
  triangle: {
    calls: {
      equilateral: triangleThatIs('equilateral'),
      isosceles: triangleThatIs('isosceles'),
      scalene: triangleThatIs('scalene'),
    },
    off: ['fractional sides'],
  },
};
