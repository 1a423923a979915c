import type { Random } from '../../src/adapter/index.ts';

export const LOWER = 'abcdefghijklmnopqrstuvwxyz';
export const UPPER: string = LOWER.toUpperCase();
export const DIGITS = '0123456789';

/** Real words, so that a failing input reads like something that a person would type. */
export const WORDS: string[] =
  'a go up we cat dog fox jam red sky zoo blue fish kite lamp moon quiz tree wave apple green horse night river yellow'.split(
    ' ',
  );

export function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** The word in lower case, in capitals, or with a capital first. */
export function inAnyCase(word: string, random: Random): string {
  return random.pick([word, word, capitalised(word), word.toUpperCase()]);
}

/** A different word of letters for each number. */
export function nthWord(number: number): string {
  return [...number.toString(26)].map((digit) => LOWER[Number.parseInt(digit, 26)]).join('');
}
