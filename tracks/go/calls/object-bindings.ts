import bowling from '../../../exercises/bowling.ts';
import type { CallBinding, Caller } from '../../../src/adapter/index.ts';
import { constantsOf, ENUMS } from '../../shared/calls/enums.ts';
import { bufferUse, schoolUse } from '../../shared/calls/typed-steps.ts';

const BUFFER = {
  start: 'buffer := NewBuffer($capacity)',
  loop: `for step, action := range $actions {
switch action {
case "read": buffer.ReadByte()
case "write": buffer.WriteByte(byte($items[step]))
case "overwrite": buffer.Overwrite(byte($items[step]))
default: buffer.Reset()
}
}`,
  templates: {
    read: 'buffer.ReadByte()',
    write: 'buffer.WriteByte($1)',
    overwrite: 'buffer.Overwrite($1)',
    clear: 'buffer.Reset()',
  },
};

const SCHOOL = {
  start: 'school := New()',
  loop: 'for index, name := range $names { school.Add(name, $grades[index]) }',
  templates: { add: 'school.Add($1, $2)' },
};

const LAWFUL_GAME = `game := NewGame()
for _, pins := range $rolls {
	game.Roll(pins)
}
game.Score()`;

const ANY_GAME = `game := NewGame()
score := func() (int, error) { return game.Score() }
for _, pins := range $rolls {
	if err := game.Roll(pins); err != nil {
		score = func() (int, error) { return 0, err }
		break
	}
}
score()`;

const TRIP = `Step1Robot.X, Step1Robot.Y, Step1Robot.Dir = $x, $y, $direction
for _, instruction := range $instructions {
	switch instruction {
	case 'L':
		Left()
	case 'R':
		Right()
	default:
		Advance()
	}
}
[]interface{}{Step1Robot.X, Step1Robot.Y, Step1Robot.Dir}`;

const saddlePoints: CallBinding = {
  code: 'matrix, _ := New($text)\nmatrix.Saddle()',
  args: (grid: number[][]) => ({ text: grid.map((row) => row.join(' ')).join('\n') }),
  types: { answer: '[]Pair' },
};

const SCORES = 'scores := NewHighScores($scores)';

/** The exercises in which an object is made and then used. */
export const OBJECT_BINDINGS: Caller['bindings'] = {
  bowling: {
    calls: {
      score: {
        code: ANY_GAME,
        shown: (rolls: number[]) => (bowling.score.answer(rolls) === null ? ANY_GAME : LAWFUL_GAME),
        refusal: 'error',
      },
    },
  },
  'circular-buffer': {
    calls: {
      read: bufferUse(BUFFER, 'buffer.ReadByte()'),
      write: {
        ...bufferUse(BUFFER, 'buffer.WriteByte(9) == nil'),
        answer: (item: number | null) => item !== null,
      },
    },
  },
  clock: {
    calls: {
      create: 'clock := New($hour, $minute)\nclock.String()',
      add: 'start := New($hour, $minute)\nclock := start.Add($minutes)\nclock.String()',
      subtract: 'start := New($hour, $minute)\nclock := start.Subtract($minutes)\nclock.String()',
      equal: 'New($hour, $minute) == New($otherHour, $otherMinute)',
    },
  },
  'grade-school': [
    { when: /\[\]Grade\b/, calls: { roster: false, grade: schoolUse(SCHOOL, 'school.Grade($grade)') } },
    { calls: { roster: schoolUse(SCHOOL, 'school.Enrollment()'), grade: schoolUse(SCHOOL, 'school.Grade($grade)') } },
  ],
  'high-scores': {
    calls: {
      latest: `${SCORES}\nscores.Latest()`,
      personalBest: `${SCORES}\nscores.PersonalBest()`,
      personalTopThree: `${SCORES}\nscores.TopThree()`,
      latestAfterTopThree: `${SCORES}\nscores.TopThree()\nscores.Latest()`,
    },
  },
  'robot-simulator': {
    calls: {
      move: {
        code: TRIP,
        types: { direction: 'Dir' },
        constants: constantsOf(ENUMS.directions, (name) => name.charAt(0).toUpperCase()),
      },
    },
  },
  'saddle-points': [
    { when: /generateString/, calls: { saddlePoints } },
    {
      calls: {
        saddlePoints: {
          ...saddlePoints,
          answer: (points: number[][]) => points.map((point) => point.map((place) => place - 1)),
        },
      },
    },
  ],
};
