import { escapeRegExp } from '../../../base/text/format.ts';

const GREETS = String.raw`(?:@|\b(?:hi|hello|hey|dear|thanks|thank you|bye|cheers|welcome|done|work|job|luck),? +)`;

/**
 * The text with `{student}` for a handle. One that is also an ordinary word of the notes, such as `loop`, counts only
 * where it addresses somebody.
 */
export function withoutHandle(text: string, handle: string | undefined, prose: () => string): string {
  const word = handle && String.raw`(?<![\w{-])${escapeRegExp(handle)}(?![\w}]|-\w)`;
  if (!word || !new RegExp(word, 'i').test(text)) return text;
  const isOrdinary = /^[a-z]+$/i.test(handle) && new RegExp(word, 'i').test(prose());
  const addressing = `(?<=${GREETS})${word}|(?<=, )${word}(?=[,.!?:]|$)|(?<=^|[.!?] )${word}(?=[,!:])`;
  return text.replace(new RegExp(isOrdinary ? addressing : word, 'gim'), '{student}');
}
