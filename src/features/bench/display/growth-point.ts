import { codeSpan } from '../../../base/markdown/quote.ts';
import type { NeedlessGrowth } from '../common/result.ts';
import { classOf } from '../conclude/exponent.ts';
import { NEEDS } from '../conclude/needed-growth.ts';
import { describeSize, duration, figure, percentage, shortSource } from './phrases.ts';

/** A draft's point on speed: one paragraph of Markdown, addressed to the student. */
export function describeNeedlessGrowth({ unit, needs, exponent, hint, small, large, hotLine }: NeedlessGrowth): string {
  const at = (size: number): string => (unit ? describeSize({ size, unit }) : `an input near ${figure(size, 0)}`);
  const times = `${duration(small.ns)} for ${at(small.size)}, and ${duration(large.ns)} for ${at(large.size)}`;
  return [
    `On large inputs, a call took ${times}.`,
    `So the time grows ${classOf(exponent).adverb}, where this can be done in ${NEEDS[needs].time}.`,
    hotLine && `Line ${hotLine.line}, ${codeSpan(shortSource(hotLine))}, takes ${percentage(hotLine.share)} of it.`,
    hint,
  ]
    .filter(Boolean)
    .join(' ');
}
