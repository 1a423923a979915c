import { distance } from 'fastest-levenshtein';

/** The candidate that a mistyped word most likely stands for, if any is near enough. */
export function nearest(word: string, candidates: string[]): string | undefined {
  const typed = word.toLowerCase();
  const sorted = (text: string): string => [...text].sort().join('');
  const slips = (candidate: string): number => {
    const isSwapped = sorted(candidate) === sorted(typed);
    const isStart = typed.length >= 3 && candidate.startsWith(typed);
    return isSwapped || isStart ? 1 : distance(typed, candidate);
  };
  const allowed = typed.length > 4 ? 2 : 1;
  return candidates.filter((candidate) => slips(candidate) <= allowed).sort((a, b) => slips(a) - slips(b))[0];
}
