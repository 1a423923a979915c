import { nameOf } from '../notes/library.ts';
import type { Draft } from './draft.ts';
import { unmatchedIn } from './hints.ts';
import type { Hit } from './match/find-hits.ts';

/** What `xr review --json` prints. */
export function draftAsJson(draft: Draft, markdown: string): object {
  const { result, points, suggestions, similar } = draft;
  const describe = (hit: Hit): object => ({
    title: hit.remark.title,
    note: nameOf(hit.remark.note),
    file: hit.place?.file.path ?? null,
    line: hit.place?.line ?? null,
    suggestion: suggestions.get(hit)?.code ?? null,
  });
  const leftOut = draft.leftOut.filter(({ hit }) => !points.remarks.includes(hit));
  return {
    markdown,
    status: result?.status ?? null,
    remarks: points.remarks.map(describe),
    praise: points.praise.map(describe),
    lints: points.lints,
    leftOut: leftOut.map(({ hit, reason }) => ({ ...describe(hit), reason })),
    unmatched: unmatchedIn(draft).map(describe),
    similar: similar && !similar.isSameSolution ? { handle: similar.handle ?? null, at: similar.at } : null,
  };
}
