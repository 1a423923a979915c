import { usageError } from '../../../base/errors.ts';
import { nameOf } from '../../notes/library.ts';
import { wordsOf } from '../../notes/markdown.ts';
import { type Draft, revise } from '../draft.ts';
import { byRank, type Point } from '../select/point.ts';

const MAX_LISTED = 30;

/** The draft's points, and the remark that each `--remark` names. */
export function withRemarks(draft: Draft, requests: string[]): Promise<Draft> {
  const asked = requests.map((request) => findRemark(draft.choice.candidates, request));
  return revise(draft, { points: [...new Set([...asked, ...draft.points])].sort(byRank) });
}

/** The remark with that heading, else the only one whose heading holds the words. The exercise's note goes first. */
export function findRemark(points: Point[], request: string): Point {
  const candidates = points.filter((point) => 'remark' in point);
  const words = wordsOf(request);
  const holdsWords = (text: string): boolean => words.length > 0 && words.every((word) => text.includes(word));
  const byHeading = candidates.filter(({ remark }) => holdsWords(remark.title.toLowerCase()));
  const byName = candidates.filter(({ remark }) => holdsWords(`${nameOf(remark.note)} ${remark.title.toLowerCase()}`));
  const matching = byHeading.length > 0 ? byHeading : byName;
  const exact = matching.find(({ remark }) => wordsOf(remark.title).join() === words.join());
  const nearest = matching.filter(({ remark }) => remark.scope === 'exercise');
  const [found, rival] = exact ? [exact] : nearest.length > 0 ? nearest : matching;
  if (found && !rival) return found;

  const choices = found ? matching : candidates.filter(({ remark }) => remark.scope === 'exercise');
  const lines = choices.slice(0, MAX_LISTED).map(({ remark }) => `  ${remark.title} (${nameOf(remark.note)})`);
  const problem = found ? `Several remarks match "${request}".` : `No remark's heading holds "${request}".`;
  const list = lines.length > 0 ? [`${problem} Choose from:`, ...lines] : [problem];
  throw usageError('no_such_remark', [...list, 'To see them all: xr review --pick'].join('\n'));
}
