import type { Call, Description } from '../src/adapter/index.ts';
import { eachNumber, range } from './shared/numbers.ts';

const leapYear: Call<[number]> = {
  parameters: ['year'],
  answer: (year) => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0),
  plain: [[2015], [1996], [2100], [2000]],
  kinds: {
    years: {
      rule: 'A year that divides by 4 is a leap year, unless it divides by 100 and not by 400.',
      // The calendar began in 1582, and some libraries use the older one before that.
      all: () => [...eachNumber(1600, 2420), ...range(25, 99).map((century): [number] => [century * 100])],
    },
  },
};

export default { leapYear } satisfies Description;
