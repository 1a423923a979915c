import type { NeedlessGrowth } from '../common/result.ts';
import { classOf } from '../conclude/exponent.ts';
import { NEEDS } from '../conclude/needed-growth.ts';
import { describeSize, duration, figure, percentage } from './phrases.ts';

/** The evidence for a draft's point on speed, addressed to the student. The hot line itself is for the draft to quote. */
export function describeNeedlessGrowth({ unit, needs, exponent, small, large, hotLine }: NeedlessGrowth): string {
  const at = (size: number): string => (unit ? describeSize({ size, unit }) : `an input of about ${figure(size, 0)}`);
  const times = `a call took ${duration(small.ns)} for ${at(small.size)}, and ${duration(large.ns)} for ${at(large.size)}`;
  return [
    `I timed this on larger inputs than the tests use: ${times}.`,
    `So the time grows ${classOf(exponent).adverb}, and this can be done in ${NEEDS[needs].time}.`,
    hotLine && `About ${percentage(hotLine.share)} of it goes to line ${hotLine.line}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
