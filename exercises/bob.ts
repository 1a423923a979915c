import type { Call, Description, Random } from '../src/adapter/index.ts';
import { inAnyCase, LONG_TEXT, LOWER, prose, WORDS } from './shared/text.ts';

function answer(remark: string): string {
  const said = remark.trim();
  if (!said) return 'Fine. Be that way!';
  const isYelled = /[A-Z]/.test(said) && !/[a-z]/.test(said);
  if (said.endsWith('?')) return isYelled ? "Calm down, I know what I'm doing!" : 'Sure.';
  return isYelled ? 'Whoa, chill out!' : 'Whatever.';
}

/** A lone capital, as in "I?", need not be yelling, so each word has two letters or more. */
function someRemark(random: Random, size: number): string {
  const word = (): string =>
    random.pick([inAnyCase(random.pick(WORDS.slice(1)), random), String(random.integer(1, 99))]);
  const words = random.list(random.integer(1, 1 + size / 3), word);
  const remark = words.reduce((start, next) => start + random.pick([' ', ' ', ', ', '? ', '! ']) + next);
  return (random.chance(0.3) ? remark.toUpperCase() : remark) + random.pick(['', '.', '!', '?', '?', '?!', '!?']);
}

const response: Call<[string]> = {
  parameters: ['remark'],
  answer,
  plain: [['Tom-ay-to, tom-aaaah-to.'], ['WATCH OUT!'], ['Does this cryogenic chamber make me look fat?'], ['']],
  kinds: {
    remarks: {
      rule: 'A question ends with a question mark, and yelling has letters that are all capitals.',
      askedBy: [["WHAT'S GOING ON?"], ['1, 2, 3'], ['4?']],
      all: () => [...LOWER].flatMap((letter) => [[`${letter.toUpperCase().repeat(3)}!`], [`OK ${letter.repeat(3)}!`]]),
      draw: (random, size) => [someRemark(random, size)],
    },
    'remarks without letters': {
      rule: 'Only nothing or whitespace is silence, and only letters can be yelled.',
      askedBy: [['1, 2, 3'], [':) ?']],
      all: () => ['?', '!', '...', '7', ':)', '??', '42!'].map((remark) => [remark]),
    },
    'trailing spaces': {
      rule: 'Whitespace around a remark does not change what it is.',
      askedBy: [['Okay if like my  spacebar  quite a bit?   '], ["WHAT'S GOING ON?"]],
      draw: (random, size) => [random.pick(['', ' ']) + someRemark(random, size) + random.pick([' ', '  '])],
    },
    silence: {
      rule: 'Any mix of whitespace is silence.',
      askedBy: [['\n\r \t']],
      draw: (random, size) => [random.text(random.integer(1, 1 + size / 3), ' \t\n\r')],
    },
  },
  sized: { 'long yell': { input: (size, random) => [`${prose(random, size).toUpperCase()}?`], ...LONG_TEXT } },
};

export default { response } satisfies Description;
