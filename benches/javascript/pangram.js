// A long text shows whether the search stops at the last new letter, and how often it is read.

import { isPangram } from './pangram';

export function completeEarly() {
  const text = 'Sphinx of black quartz, judge my vow. '.repeat(100);
  return () => isPangram(text);
}

export function oneLetterMissing(size) {
  const text = 'Sphinx of black quart, judge my vow. '.repeat(size);
  return () => isPangram(text);
}
