// Many candidates show whether the word is prepared once; a long word shows how letters are compared.
// xr sizes: 8..8192

import { findAnagrams } from './anagram';

export function manyCandidates() {
  const candidates = 'Earth hearth HATER tree heard weather '.repeat(50).trim().split(' ');
  return () => findAnagrams('heart', candidates);
}

export function longWord(size) {
  const word = 'abcd'.repeat(size);
  const candidates = ['dcba'.repeat(size)];
  return () => findAnagrams(word, candidates);
}
