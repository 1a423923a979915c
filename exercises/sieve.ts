import type { Call, Description } from '../src/adapter/index.ts';
import { eachNumber, isPrime, range } from './shared/numbers.ts';

const primes: Call<[number]> = {
  parameters: ['limit'],
  answer: (limit) => range(2, limit).filter(isPrime),
  plain: [[2], [10], [13]],
  kinds: {
    limits: {
      rule: 'The result is every prime up to and including the limit.',
      all: () => [...eachNumber(1, 170), [289], [361], [529]],
    },
  },
  sized: {
    'high limit': {
      input: (size) => [size],
      sizes: [64, 524_288],
      growth: 'linearithmic',
      hint: "A sieve marks each prime's multiples by their position, without searching or dividing.",
    },
  },
};

export default { primes } satisfies Description;
