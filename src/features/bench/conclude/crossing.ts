import type { GrowthPoint } from '../common/result.ts';

// A point of a curve is a brief timing, so two neighbours must differ this much.
const CLEAR_LOG_RATIO = Math.log(1.3);

/** Where one solution overtakes the other. */
export interface Crossing {
  size: number;
  /** On which side of it the order is the opposite of that at the compared size. */
  reversed: 'below' | 'above';
}

/** `compared` is this solution's time over the other's at one size. */
export function findCrossing(
  own: GrowthPoint[],
  theirs: GrowthPoint[],
  compared: { size: number; ratio: number },
  resolutionNs: number,
): Crossing | undefined {
  // Positive where the order is as at the compared size.
  const leads = own.flatMap(({ size, ns }) => {
    const other = theirs.find((point) => point.size === size)?.ns ?? 0;
    const lead = Math.log(ns / other) * Math.sign(Math.log(compared.ratio));
    return Math.min(ns, other) > resolutionNs && size !== compared.size ? [{ size, lead }] : [];
  });
  const start = { size: compared.size, lead: Math.abs(Math.log(compared.ratio)) };
  const above = firstReversal([start, ...leads.filter(({ size }) => size > compared.size)]);
  if (above) return { size: above, reversed: 'above' };
  const below = firstReversal([start, ...leads.filter(({ size }) => size < compared.size).reverse()]);
  return below ? { size: below, reversed: 'below' } : undefined;
}

function firstReversal(path: { size: number; lead: number }[]): number | undefined {
  const isReversed = (index: number): boolean => (path[index]?.lead ?? 0) < -CLEAR_LOG_RATIO;
  const clear = path.findIndex((_, index) => isReversed(index) && isReversed(index + 1));
  const last = path.slice(0, Math.max(clear, 0)).findLastIndex(({ lead }) => lead >= 0);
  const [from, to] = [path[last], path[last + 1]];
  if (!from || !to) return undefined;
  const size = from.size * (to.size / from.size) ** (from.lead / (from.lead - to.lead));
  return Math.round(Number(size.toPrecision(2)));
}
