import type { GrowthCurve } from '../common/result.ts';
import { classOf } from '../conclude/exponent.ts';
import { isAsNeeded, NEEDS } from '../conclude/needed-growth.ts';

/** The sentence's part on growth: against what the job needs where that is known, and else against the rival. */
export function describeGrowth(
  own: GrowthCurve | undefined,
  rival: GrowthCurve | undefined,
  rivalName: string,
): string | undefined {
  const [how, theirs] = [own, rival].map((curve) => curve && growthAdverb(curve));
  if (!own || !how) return undefined;
  if (own.needs && own.needless) {
    const shared = !rival?.needless ? '' : how === theirs ? `, as does ${rivalName}` : `, and ${rivalName} ${theirs}`;
    return `grows ${how}${shared}; this can be done in ${NEEDS[own.needs].time}`;
  }
  if (isAsNeeded(own)) return `grows ${how}, as the job needs${rival?.needless ? `, and ${rivalName} ${theirs}` : ''}`;
  if (how === theirs) return `both grow ${how}`;
  return theirs ? `grows ${how}, ${rivalName} ${theirs}` : `grows ${how}`;
}

/** Follows "grows". Undefined for a curve that is steeper than needed but not surely so, or that fixed costs flatten. */
export function growthAdverb(curve: GrowthCurve): string | undefined {
  const { exponent, needs, needless } = curve;
  if (exponent === null) return undefined;
  if (!needs || needless) return classOf(exponent).adverb;
  if (!isAsNeeded(curve)) return undefined;
  return needs === 'linear-by-square-root' ? 'as n√n' : classOf(NEEDS[needs].exponent).adverb;
}
