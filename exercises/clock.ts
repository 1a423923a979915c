import type { Call, Description, Random } from '../src/adapter/index.ts';

type Time = [hour: number, minute: number];

const DAY = 24 * 60;

function shown(hour: number, minute: number): string {
  const minutes = (((hour * 60 + minute) % DAY) + DAY) % DAY;
  return [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0')).join(':');
}

/** Whole hours and whole days are where a rollover goes wrong. */
function someMinutes(random: Random, size: number): number {
  const round = random.pick([60, DAY]) * random.integer(0, size / 2);
  return random.pick([round, round + random.integer(0, 1), random.integer(0, 20 * size ** 2)]);
}

function anyTime(random: Random, size: number): Time {
  const hour = random.pick([24 * random.integer(-2, 2), random.integer(-8 * size, 8 * size)]);
  return [hour, 0 + random.pick([1, -1]) * someMinutes(random, size)];
}

const create: Call<Time> = {
  parameters: ['hour', 'minute'],
  answer: shown,
  plain: [
    [8, 0],
    [11, 9],
    [25, 160],
  ],
  kinds: { times: { rule: 'Hours and minutes roll over in both directions.', askedBy: [[-25, -160]], draw: anyTime } },
};

function moved(direction: number): Call<[...Time, minutes: number]> {
  return {
    parameters: ['hour', 'minute', 'minutes'],
    answer: (hour, minute, minutes) => shown(hour, minute + direction * minutes),
    plain: [
      [10, 3, 3],
      [0, 45, 160],
    ],
    kinds: {
      minutes: {
        rule: 'A clock has no date, so it wraps around at midnight.',
        draw: (random, size) => [
          random.pick([0, 23, random.integer(0, 23)]),
          random.pick([0, 59, random.integer(0, 59)]),
          someMinutes(random, size),
        ],
      },
    },
  };
}

const equal: Call<[...Time, ...Time]> = {
  parameters: ['hour', 'minute', 'otherHour', 'otherMinute'],
  answer: (hour, minute, otherHour, otherMinute) => shown(hour, minute) === shown(otherHour, otherMinute),
  plain: [
    [15, 37, 15, 37],
    [15, 36, 15, 37],
    [10, 37, 34, 37],
  ],
  kinds: {
    pairs: {
      rule: 'Two clocks are equal if they show the same time.',
      draw(random, size) {
        const [hour, minute] = anyTime(random, size);
        const [hours, minutes] = random.pick<Time>([
          [24, 0],
          [-24, 0],
          [1, -60],
          [-1, 60],
          [0, DAY],
          [12, 0],
          [0, 1],
          [1, -1],
        ]);
        return [hour, minute, hour + hours, minute + minutes];
      },
    },
  },
};

export default { create, add: moved(1), subtract: moved(-1), equal } satisfies Description;
