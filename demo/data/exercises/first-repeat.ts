import type { Call, Description } from 'xr';

function answer(tickets: number[]): number | null {
  const seen = new Set<number>();
  return tickets.find((ticket) => seen.size === seen.add(ticket).size) ?? null;
}

const firstRepeat: Call<[number[]]> = {
  parameters: ['tickets'],
  answer,
  plain: [[[4, 8, 4]], [[4, 8, 15]]],
  kinds: {
    queues: {
      rule: 'The answer is the first ticket that is shown again, whatever its number.',
      draw: (random, size) => [random.list(size, () => random.integer(0, size))],
    },
  },
  sized: {
    'no ticket repeats': {
      input: (size, random) => [random.list(size, (place) => place * 7)],
      unit: 'tickets',
      sizes: [32, 32_768],
      growth: 'linear',
    },
  },
};

export default { firstRepeat } satisfies Description;
