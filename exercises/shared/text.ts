import type { Random, Sized } from '../../src/adapter/index.ts';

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

/** Words in any case, with the punctuation of ordinary writing. */
export function sentence(random: Random, words: number): string {
  const word = (): string => inAnyCase(random.pick(WORDS), random) + random.pick(['', '', '', ...",.!?;:'-"]);
  return random.list(words, word).join(' ');
}

/** A sentence of exactly so many characters. */
export function prose(random: Random, length: number): string {
  return sentence(random, length / 2 + 1).slice(0, length);
}

export function withInserted(text: string, part: string, random: Random): string {
  const place = random.integer(0, text.length);
  return text.slice(0, place) + part + text.slice(place);
}

export function allTexts(length: number, characters: string): string[] {
  return length === 0
    ? ['']
    : allTexts(length - 1, characters).flatMap((start) => [...characters].map((last) => start + last));
}

/** For a text that need only be read once. */
export const LONG_TEXT: Omit<Sized<[string]>, 'input'> = { unit: 'characters', sizes: [16, 65_536], growth: 'linear' };
