import { nameOf } from '../../notes/library.ts';
import type { Draft } from '../draft.ts';
import type { Point } from '../select/point.ts';
import { leftOutOf, unmatchedIn } from './hints.ts';

/** What `xr review --json` prints. */
export function draftAsJson(draft: Draft, markdown: string): object {
  const { evidence, choice, points, suggestions, sections } = draft;
  const { result, similar } = evidence;
  const describe = (point: Point): object => ({
    title: point.title,
    note: 'remark' in point ? nameOf(point.remark.note) : null,
    id: 'remark' in point ? point.remark.id : point.key,
    rank: point.rank,
    file: point.focus?.file.path ?? null,
    line: point.focus?.line ?? null,
    suggestion: suggestions.get(point.key)?.code ?? null,
  });
  return {
    markdown,
    status: result?.status ?? null,
    remarks: points.filter(({ kind }) => kind === 'remark').map(describe),
    praise: points.filter(({ kind }) => kind === 'praise').map(describe),
    lints: points.flatMap((point) => (point.kind === 'finding' ? point.lint : [])),
    counterexamples: evidence.measurements.flatMap(({ counterexamples = [] }) => counterexamples),
    growth: evidence.measurements.find(({ growth }) => growth)?.growth ?? null,
    layout: choice.layout && sections.some(({ kind }) => kind === 'layout') ? describe(choice.layout) : null,
    // The reasons are a fixed set for scripts. The rank tells which points were trivial.
    leftOut: leftOutOf(draft).map(({ point, reason }) => ({
      ...describe(point),
      reason: reason === 'trivial' ? 'full' : reason,
    })),
    unmatched: unmatchedIn(draft).map(describe),
    similar: similar && !similar.isSameSolution ? { handle: similar.handle ?? null, at: similar.at } : null,
  };
}
