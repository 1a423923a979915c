// The one place that records what was said. A draft that was only shown leaves no trace here.
import { keptIterations } from '../../../workspace/iterations.ts';
import type { KnownInput } from '../../fuzz/result.ts';
import { attempter } from '../attempt.ts';
import type { Draft } from '../draft.ts';
import { pointsIn } from '../select/outline.ts';
import type { Point } from '../select/point.ts';
import { oneLineOf } from './blocks.ts';
import { addPointsMade, type How } from './points-made.ts';
import { readReply } from './read-reply.ts';
import { keepReply } from './replies.ts';
import { addPointsGiven } from './students.ts';

// So many characters at the start of a remark show that it was made, even without its heading.
const TELLING_LENGTH = 40;

/** Keeps a text that the mentor has sent, edited or copied, and the points that it makes. Failing to is only a warning. */
export async function recordReply(draft: Draft, text: string, how: How): Promise<void> {
  await attempter({})('The reply is not remembered', () => {
    const { evidence, choice } = draft;
    const { solution, iteration } = evidence;
    const outline = text.trim() === draft.text && !draft.isCustomised ? draft.outline : readReply(text, draft);
    const verdict = keptIterations(solution).find(({ number }) => number === iteration)?.verdict;
    const passes = evidence.passes ?? (verdict && verdict.status === 'pass');
    // xr's own draft, copied as it is, is nothing to start another reply from.
    if (how !== 'copied' || draft.isCustomised)
      keepReply(solution, { ...evidence, passes }, { text, how, at: new Date().toISOString(), outline });

    const prose = oneLineOf(text);
    const isTold = (point: Point): boolean =>
      point.kind === 'remark' &&
      point.remark.body.length >= TELLING_LENGTH &&
      prose.includes(oneLineOf(point.remark.body).slice(0, TELLING_LENGTH));
    const layout = choice.layout && outline.some(({ kind }) => kind === 'layout') ? [choice.layout] : [];
    const wasFound = (key: string): boolean =>
      outline.some((slot) => slot.kind === 'point' && slot.key === key && slot.applied);
    const known = [
      ...pointsIn(outline, choice),
      ...choice.candidates.filter((point) => point.applies && isTold(point)),
      ...layout,
    ];
    const made = new Map(
      outline.flatMap((slot) => (slot.kind === 'point' ? [[slot.key, wasFound(slot.key)] as const] : [])),
    );
    for (const { key, applies } of known) made.set(key, applies || wasFound(key));
    if (iteration !== undefined)
      addPointsMade(
        solution,
        iteration,
        [...made].map(([key, wasFound]) => ({
          key,
          wasFound,
          ...(key === 'counterexample' && { input: inputTold(draft) }),
        })),
        how,
      );
    if (how !== 'edited') addPointsGiven(solution, [...made.keys()]);
  });
}

function inputTold({ evidence }: Draft): KnownInput | undefined {
  const [told] = evidence.measurements.flatMap(({ counterexamples = [] }) => counterexamples);
  return told && { name: told.name, kind: told.kind, args: told.args, fault: told.fault, call: told.call };
}
