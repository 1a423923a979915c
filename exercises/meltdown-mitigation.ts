import type { Call, Description } from '../src/adapter/index.ts';
import { range } from './shared/numbers.ts';

const isCriticalityBalanced: Call<[number, number]> = {
  parameters: ['temperature', 'neutrons'],
  answer: (temperature, neutrons) => temperature < 800 && neutrons > 500 && temperature * neutrons < 500_000,
  plain: [
    [750, 600],
    [800, 500],
  ],
  kinds: {
    limits: {
      rule: 'The temperature is under 800, the neutrons are over 500, and their product is under 500,000.',
      all: () =>
        [400, 500, 625, 799, 799.5, 800, 801].flatMap((temperature) =>
          [499, 500, 500.5, 501, 625, 800, 999, 1000, 1250].map((neutrons): [number, number] => [
            temperature,
            neutrons,
          ]),
        ),
    },
  },
};

const BANDS = [
  [80, 'green'],
  [60, 'orange'],
  [30, 'red'],
] as const;

const reactorEfficiency: Call<[number, number, number]> = {
  parameters: ['voltage', 'current', 'maxPower'],
  answer: (voltage, current, maxPower) =>
    BANDS.find(([least]) => 100 * voltage * current >= least * maxPower)?.[1] ?? 'black',
  plain: [
    [200, 50, 15_000],
    [10, 1000, 10_000],
  ],
  kinds: {
    percentages: {
      rule: 'The bands start at 80%, 60% and 30%, and a percentage need not be whole.',
      all: () => range(1, 200).map((half) => [10, 5 * half, 10_000]),
    },
  },
};

const failSafe: Call<[number, number, number]> = {
  parameters: ['temperature', 'neutrons', 'threshold'],
  answer(temperature, neutrons, threshold) {
    if (10 * temperature * neutrons < 9 * threshold) return 'LOW';
    return 10 * temperature * neutrons <= 11 * threshold ? 'NORMAL' : 'DANGER';
  },
  plain: [
    [1000, 30, 5000],
    [10, 1000, 10_000],
    [10, 300, 10_000],
  ],
  kinds: {
    levels: {
      rule: 'Under 90% of the threshold is LOW, up to 110% is NORMAL, and more is DANGER.',
      all: () =>
        [1000, 5000, 20_000].flatMap((threshold) =>
          range(1, 300).map((halfPercent): [number, number, number] => [
            10,
            (halfPercent * threshold) / 2000,
            threshold,
          ]),
        ),
    },
  },
};

export default { isCriticalityBalanced, reactorEfficiency, failSafe } satisfies Description;
