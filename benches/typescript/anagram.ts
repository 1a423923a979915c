// Many candidates show whether the word is prepared once; a long word shows how letters are compared.
// xr sizes: 8..8192

import { Anagram } from './anagram.ts';

export function manyCandidates() {
  const candidates = 'Earth hearth HATER tree heard weather '.repeat(50).trim().split(' ');
  return () => new Anagram('heart').matches(...candidates);
}

export function longWord(size: number) {
  const word = 'abcd'.repeat(size);
  const candidates = ['dcba'.repeat(size)];
  return () => new Anagram(word).matches(...candidates);
}
