import { usageError } from '../../../base/errors.ts';

const DEFAULT_RANGE = [8, 65_536];
const LARGEST_SIZE = 2 ** 31 - 1;
const MIN_STEPS = 7;
const SIZES_COMMENT = /^[^\w\n]*xr sizes(?: for (.+?))?:(.*)$/gm;

/**
 * The sizes that a case climbs through: doubling, or in smaller steps over a short range. A comment in the custom
 * file sets the range, as `xr sizes: 4..512` for the file or `xr sizes for NAME: 4..512` for one case.
 */
export function sizesFor(name: string, customText: string): number[] {
  const ranges = sizeRanges(customText);
  const [first = 1, last = 1] = ranges.get(name) ?? ranges.get(undefined) ?? DEFAULT_RANGE;
  return sizesBetween(first, last);
}

export function sizesBetween(first: number, last: number): number[] {
  const steps = Math.max(Math.round(Math.log2(last / first)), MIN_STEPS);
  const sizes = Array.from({ length: steps + 1 }, (_, step) => Math.round(first * (last / first) ** (step / steps)));
  return [...new Set(sizes)];
}

/** Throws if a comment is malformed. */
export function sizeRanges(customText: string): Map<string | undefined, number[]> {
  const ranges = new Map<string | undefined, number[]>();
  for (const [line, name, range = ''] of customText.matchAll(SIZES_COMMENT)) {
    const bounds = /^\s*(\d+)\s*\.\.\s*(\d+)\s*(?:\*\/|-\})?\s*$/.exec(range.replaceAll('_', ''));
    const [first, last] = [Number(bounds?.[1]), Number(bounds?.[2])];
    if (!(first >= 1 && last > first && last <= LARGEST_SIZE)) {
      const form = `Give a rising range from 1 to ${LARGEST_SIZE}, as in "xr sizes: 8..4096"`;
      throw usageError('invalid_benchmark', `The benchmark file says "${line.trim()}". ${form}: xr bench edit`);
    }
    ranges.set(name, [first, last]);
  }
  return ranges;
}
