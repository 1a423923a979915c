/** The strings of the descriptions that typed tracks have as enums. */
export const ENUMS = {
  allergens: ['eggs', 'peanuts', 'shellfish', 'strawberries', 'tomatoes', 'chocolate', 'pollen', 'cats'],
  classifications: ['perfect', 'abundant', 'deficient'],
  comparisons: ['equal', 'unequal', 'sublist', 'superlist'],
  directions: ['north', 'east', 'south', 'west'],
  planets: ['Mercury', 'Venus', 'Earth', 'Mars', 'Jupiter', 'Saturn', 'Uranus', 'Neptune'],
  signals: ['wink', 'double blink', 'close your eyes', 'jump'],
  yachtCategories: [
    ...['ones', 'twos', 'threes', 'fours', 'fives', 'sixes'],
    ...['full house', 'four of a kind', 'little straight', 'big straight', 'choice', 'yacht'],
  ],
};

/** A binding's `constants`. */
export function constantsOf(names: string[], source: (name: string) => string): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, source(name)]));
}
