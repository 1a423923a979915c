import type { Call, Description, Random } from '../src/adapter/index.ts';
import { range } from './shared/numbers.ts';

/** The score, or `null` unless the rolls are exactly one lawful game. */
function scoreOf(rolls: number[]): number | null {
  let [total, next] = [0, 0];
  for (let frame = 1; frame <= 10; frame++) {
    const [first = Number.NaN, second = Number.NaN, third = Number.NaN] = rolls.slice(next);
    const hasBonus = first === 10 || first + second === 10;
    if (first === 10 ? second < 10 && second + third > 10 : first + second > 10) return null;
    total += first + second + (hasBonus ? third : 0);
    next += frame === 10 ? 2 + Number(hasBonus) : 2 - Number(first === 10);
  }
  return next === rolls.length && rolls.every((pins) => pins >= 0 && pins <= 10) ? total : null;
}

/** Only the last few frames are played in a small game, or the first few. */
function someGame(random: Random, size: number): number[] {
  const isPlayed = random.pick([(frame: number) => frame <= size, (frame: number) => frame > 10 - size]);
  const ball = (standing: number): number => random.pick([0, standing, random.integer(0, standing)]);
  return range(1, 10).flatMap((frame) => {
    if (!isPlayed(frame)) return [0, 0];
    const first = ball(10);
    if (first === 10 && frame < 10) return [10];
    const second = ball(10 - (first % 10));
    if (frame < 10 || first + second < 10) return [first, second];
    return [first, second, ball(first === 10 ? 10 - (second % 10) : 10)];
  });
}

/** A game with one pin more than was standing, in a throw at or after a clearance. */
function withPinTooMany(random: Random, size: number): [number[]] {
  for (;;) {
    const rolls = someGame(random, size);
    const place = random.integer(0, rolls.length - 1);
    const changed = rolls.with(place, (rolls[place] ?? 0) + 1);
    if (scoreOf(changed) === null && (rolls[place] ?? 0) + (rolls[place - 1] ?? 0) >= 10) return [changed];
  }
}

const GUTTERS: number[] = Array(18).fill(0);

/** Every roll, and then the score. A refusal of either is the refusal of the whole. */
const score: Call<[number[]]> = {
  parameters: ['rolls'],
  answer: scoreOf,
  plain: [[[6, 4, 3, 0, ...GUTTERS.slice(2)]], [[...GUTTERS, 10, 7, 1]], [Array(12).fill(10)]],
  kinds: {
    'whole games': {
      rule: 'A spare adds the next throw, a strike the next two, and the tenth frame is the total of its pins.',
      draw: (random, size) => [someGame(random, size)],
    },
    'too many pins': {
      rule: 'A throw cannot knock down more pins than are standing.',
      askedBy: [[[5, 6, ...GUTTERS]], [[...GUTTERS, 10, 5, 6]]],
      draw: withPinTooMany,
    },
    'unfinished games': {
      rule: 'A game has a score only when its ten frames and their fill balls have been thrown.',
      askedBy: [[[0, 0]], [[...GUTTERS, 10, 10]], [[...GUTTERS, 7, 3]]],
      draw: (random, size) => [someGame(random, size).slice(0, -random.integer(1, 2))],
    },
    'rolls after the end': {
      rule: 'Nothing can be rolled after the tenth frame and its fill balls.',
      askedBy: [[[...GUTTERS, 0, 0, 0]], [[...GUTTERS, 7, 3, 2, 2]], [[...GUTTERS, 10, 3, 2, 2]]],
      draw: (random, size) => [[...someGame(random, size), random.integer(0, 1)]],
    },
  },
};

export default { score } satisfies Description;
