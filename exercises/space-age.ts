import type { Call, Description } from '../src/adapter/index.ts';

const EARTH_YEAR_SECONDS = 31_557_600;
const ORBITS: Record<string, number> = {
  Mercury: 0.2408467,
  Venus: 0.61519726,
  Earth: 1,
  Mars: 1.8808158,
  Jupiter: 11.862615,
  Saturn: 29.447498,
  Uranus: 84.016846,
  Neptune: 164.79132,
};

const age: Call<[string, number]> = {
  parameters: ['planet', 'seconds'],
  answer(planet, seconds) {
    const orbit = ORBITS[planet];
    return orbit ? Math.round((100 * seconds) / EARTH_YEAR_SECONDS / orbit) / 100 : null;
  },
  // Tracks differ in whether and how they round to two places.
  tolerance: 0.015,
  plain: [
    ['Earth', 1_000_000_000],
    ['Mercury', 2_134_835_688],
  ],
  kinds: {
    ages: {
      rule: "An age is the seconds divided by an Earth year and by the planet's orbital period.",
      draw: (random, size) => [random.pick(Object.keys(ORBITS)), random.integer(1, 175 * size) * 1e6],
    },
  },
};

export default { age } satisfies Description;
