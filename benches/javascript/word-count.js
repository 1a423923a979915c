// Distinct words show a solution that searches the text again for each of them.
// xr sizes: 8..16384

import { countWords } from './word-count';

export function sentence() {
  return () => countWords("It's a 'small' world, isn't it? A small, small world!");
}

export function distinctWords(size) {
  const text = Array.from({ length: size }, (_, n) => `word${n}`).join(' ');
  return () => countWords(text);
}
