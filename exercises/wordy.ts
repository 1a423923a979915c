import type { Call, Description, Random } from '../src/adapter/index.ts';

const OPERATIONS: Record<string, (left: number, right: number) => number> = {
  plus: (left, right) => left + right,
  minus: (left, right) => left - right,
  'multiplied by': (left, right) => left * right,
  'divided by': (left, right) => left / right,
};
const STEP = new RegExp(` (${Object.keys(OPERATIONS).join('|')}) (-?\\d+)`, 'g');
const QUESTION = new RegExp(`^What is (-?\\d+)((?:${STEP.source})*)\\?$`);

function solve(question: string): number | null {
  const [, first, steps = ''] = QUESTION.exec(question) ?? [];
  if (first === undefined) return null;
  return [...steps.matchAll(STEP)].reduce(
    (left, [, name = '', right]) => OPERATIONS[name]?.(left, Number(right)) ?? left,
    Number(first),
  );
}

/** Every division comes out even, as the instructions do not say how to round. */
function someTerms(random: Random, steps: number): string[] {
  const someNumber = (): number =>
    random.pick([random.integer(0, 3), random.integer(-12, 12), random.integer(10, 120)]);
  const terms = [String(someNumber())];
  while (terms.length < 1 + 2 * steps) {
    const step = [random.pick(Object.keys(OPERATIONS)), String(someNumber())];
    const result = solve(`What is ${[...terms, ...step].join(' ')}?`) ?? 0;
    if (Number.isInteger(result) && Math.abs(result) < 1e6) terms.push(...step);
  }
  return terms;
}

const answer: Call<[string]> = {
  parameters: ['question'],
  answer: solve,
  plain: [['What is 1 plus 1?'], ['What is -3 multiplied by 25?']],
  kinds: {
    sums: {
      rule: 'The operations are done in turn, from left to right.',
      askedBy: [['What is 5?'], ['What is -3 plus 7 multiplied by -2?']],
      draw: (random, size) => [`What is ${someTerms(random, random.integer(0, 1 + size / 3)).join(' ')}?`],
    },
    'invalid questions': {
      rule: 'A question with an unknown operation or with invalid syntax is rejected.',
      askedBy: [
        ['What is 52 cubed?'],
        ['What is 1 plus?'],
        ['What is 1 plus plus 2?'],
        ['What is 1 plus 2 1?'],
        ['What is 1 2 plus?'],
        ['What is plus 1 2?'],
      ],
      draw(random, size) {
        const terms = someTerms(random, random.integer(1, 1 + size / 6));
        const stray = random.pick(['cubed', 'plus', 'multiplied by', '7', 'versus 2', 'beside 2']);
        return [`What is ${terms.toSpliced(random.integer(1, terms.length), 0, stray).join(' ')}?`];
      },
    },
  },
};

export default { answer } satisfies Description;
