import type { GrowthCurve, GrowthPoint } from '../common/result.ts';
import { exponentSpread, fitExponent } from './statistics.ts';

const MAX_EXPONENT_SPREAD = 0.3;

export interface GrowthClass {
  /** The largest exponent, as it is shown, that belongs to the class. */
  upTo: number;
  words: string;
  /** Follows "grows". */
  adverb: string;
  /** A curve of this class may be passing from one power to the next. */
  isBetween?: true;
}

const CLASSES: GrowthClass[] = [
  { upTo: 0.2, words: 'about constant, or logarithmic', adverb: 'hardly at all' },
  { upTo: 0.3, words: 'less than linear', adverb: 'less than linearly', isBetween: true },
  { upTo: 0.6, words: 'about the square root', adverb: 'as the square root' },
  { upTo: 0.7, words: 'less than linear', adverb: 'less than linearly', isBetween: true },
  { upTo: 1.2, words: 'about linear', adverb: 'linearly' },
  { upTo: 1.7, words: 'between linear and quadratic', adverb: 'more than linearly', isBetween: true },
  { upTo: 2.2, words: 'about quadratic', adverb: 'quadratically' },
  { upTo: 2.7, words: 'between quadratic and cubic', adverb: 'more than quadratically', isBetween: true },
  { upTo: 3.2, words: 'about cubic', adverb: 'cubically' },
  { upTo: Infinity, words: 'worse than cubic, perhaps exponential', adverb: 'more than cubically' },
];

export function shownExponent(exponent: number): string {
  return Math.max(exponent, 0).toFixed(1);
}

export function classOf(exponent: number): GrowthClass {
  return CLASSES.find(({ upTo }) => Number(shownExponent(exponent)) <= upTo) as GrowthClass;
}

export function judgeGrowth(points: GrowthPoint[]): Pick<GrowthCurve, 'exponent' | 'words'> {
  const exponent = fitExponent(points);
  if (exponent === null) return { exponent, words: 'too few sizes to tell' };
  // Exponential growth bends upwards by nature, so a steep curve is allowed more.
  if (exponentSpread(points) > (exponent > 4 ? exponent / 3 : MAX_EXPONENT_SPREAD)) {
    return { exponent: null, words: 'too uneven to tell' };
  }
  return { exponent, words: classOf(exponent).words };
}
