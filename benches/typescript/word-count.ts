// Distinct words show a solution that searches the text again for each of them.
// xr sizes: 8..16384

import { count } from './word-count.ts';

export function sentence() {
  return () => count("It's a 'small' world, isn't it? A small, small world!");
}

export function distinctWords(size: number) {
  const text = Array.from({ length: size }, (_, n) => `word${n}`).join(' ');
  return () => count(text);
}
