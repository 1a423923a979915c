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
      rule: 'A ticket repeats only if the very same number was shown before.',
      draw: (random, size) => [random.list(size, () => random.pick([1, 2, 3, 12, 21]))],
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
