import { advise, warn } from '../../../../base/terminal/output.ts';
import { confirm } from '../../../../base/terminal/prompt.ts';
import { editNote as editNoteOn } from '../../../notes/edit.ts';
import { type Draft, revise } from '../../../review/draft.ts';
import { ownParagraphs, withParagraph } from '../../../review/history/paragraphs.ts';
import { reuse as reuseReply } from '../../../review/history/reuse.ts';
import { pickOrder } from '../../../review/select/pick-order.ts';
import { byRank, type Point } from '../../../review/select/point.ts';
import { saveAsRemark } from '../../paragraphs.ts';
import { withoutEdits } from '../../subject.ts';
import type { Desk } from '../desk.ts';
import { titleOf } from '../points.ts';
import { atCursor, paragraphsFound, pointsFound } from '../search.ts';
import { type DeskState, NO_SEARCH } from '../state.ts';
import { changeChooser, closeChooser } from './moves.ts';
import { workAhead } from './students.ts';

const TIMING = 'Timing this solution. You can read the other views meanwhile.';

async function changeDraft(desk: Desk, change: () => Promise<void>): Promise<void> {
  desk.drafting = desk.perform('Drafting', change);
  await desk.drafting;
  desk.drafting = undefined;
}

/** Makes a draft the one that a reply starts with, and shows it. */
function adopt(desk: Desk, draft: Draft, sought?: string): void {
  desk.updateVisit({ draft, prefersDraft: true });
  desk.update({ tab: 'Draft', sought, scroll: { ...desk.state.scroll, Draft: undefined } });
}

export function openPicker(desk: Desk): void {
  const { draft, prefersDraft } = desk.state.visit ?? {};
  if (!draft) return;
  desk.update({
    chooser: {
      kind: 'remarks',
      ...NO_SEARCH,
      points: pickOrder(draft),
      chosen: draft.points,
      before: { draft, prefersDraft },
    },
  });
}

/** The draft changes at once. A new remark's fix is tried only when the choice is kept. */
export async function togglePoint(desk: Desk): Promise<void> {
  const { chooser } = desk.state;
  const point = atCursor(pointsFound(desk.state), desk.state);
  if (chooser?.kind !== 'remarks' || !point) return;
  const others = chooser.chosen.filter(({ key }) => key !== point.key);
  const isAdded = others.length === chooser.chosen.length;
  const chosen = isAdded ? [...others, point] : others;
  changeChooser(desk, { chosen });
  const { draft } = chooser.before;
  const preview = await withPoints({ ...draft, options: { ...draft.options, run: undefined } }, chosen);
  if (desk.state.chooser?.kind !== 'remarks' || desk.state.chooser.chosen !== chosen) return;
  desk.updateVisit({ draft: preview, prefersDraft: true });
  if (isAdded) desk.update({ sought: titleOf(point), scroll: { ...desk.state.scroll, Draft: undefined } });
}

export async function keepPoints(desk: Desk): Promise<void> {
  const { chooser } = desk.state;
  closeChooser(desk);
  if (chooser?.kind !== 'remarks' || chooser.chosen === chooser.before.draft.points) return;
  await changeDraft(desk, async () => {
    desk.updateVisit({ draft: await withPoints(chooser.before.draft, chooser.chosen), prefersDraft: true });
  });
}

function withPoints(draft: Draft, points: Point[]): Promise<Draft> {
  return revise(draft, { points: points.toSorted(byRank) });
}

export function hasSimilarReply({ visit }: DeskState): boolean {
  return visit?.draft?.evidence.similar?.isSameSolution === false;
}

export function reuse(desk: Desk): Promise<void> {
  const draft = desk.state.visit?.draft;
  return changeDraft(desk, async () => {
    const reused = draft && (await reuseReply(draft));
    if (!reused) return advise('You have not answered a solution like this one.');
    adopt(desk, reused.draft);
    advise(reused.advice);
    for (const warning of reused.warnings) warn(warning);
  });
}

export function openParagraphs(desk: Desk): Promise<void> {
  return desk.perform('Reading', async () =>
    desk.update({ chooser: { kind: 'paragraphs', ...NO_SEARCH, paragraphs: ownParagraphs() } }),
  );
}

export async function insertParagraph(desk: Desk): Promise<void> {
  const [paragraph, draft] = [atCursor(paragraphsFound(desk.state), desk.state), desk.state.visit?.draft];
  if (!paragraph || !draft) return;
  closeChooser(desk);
  await changeDraft(desk, async () => adopt(desk, await withParagraph(draft, paragraph), paragraph.text));
}

export async function saveParagraph(desk: Desk): Promise<void> {
  const paragraph = atCursor(paragraphsFound(desk.state), desk.state);
  if (!paragraph) return;
  await desk.perform('Saving', async () => saveAsRemark(paragraph));
  desk.updateVisit({ note: undefined });
}

/** A changed note changes the draft, unless the mentor has worked on that. */
export function editNote(desk: Desk): Promise<void> {
  const { visitor } = desk;
  return desk.perform('Editing', async () => {
    if (!visitor) return;
    const { track, exercise } = visitor.visit.conversation;
    await editNoteOn(`${track}/${exercise}`);
    void visitor.readNote();
    if (!visitor.visit.prefersDraft && !visitor.visit.isLoading) await visitor.redraft();
  });
}

/** Benchmarks as `xr bench` does, and offers the comparison for the draft. */
export async function bench(desk: Desk): Promise<void> {
  const { visitor, options } = desk;
  const { target, result: tested, draft } = visitor?.visit ?? {};
  if (!visitor || !target || !draft) return;
  // Another student's tests would disturb the timing.
  desk.ahead?.cancel();
  desk.ahead = undefined;
  desk.isTiming = true;
  const { bench: earlier } = visitor.visit;
  visitor.update({ bench: TIMING });
  desk.update({ tab: 'Bench' });
  await desk.perform('Benchmarking', async () => {
    const [{ benchSolution }, { renderBench }, { renderBenchMarkdown }] = await Promise.all([
      import('../../../bench/bench-solution.ts'),
      import('../../../bench/display/render.ts'),
      import('../../../bench/display/markdown.ts'),
    ]);
    const result = await benchSolution(
      { ...target, solution: withoutEdits(target.solution) },
      {
        sandbox: options.sandbox,
        timeout: options.timeout,
        tested,
        profile: 'if-able',
      },
    );
    if ('failed' in result)
      return advise('Nothing was timed, because a solution fails its tests. See `xr bench --force`.');
    visitor.update({ bench: renderBench(result, false) });
    if (await confirm('Add this comparison to the draft?'))
      adopt(desk, await revise(draft, { comparison: renderBenchMarkdown(result) }), 'Speed');
  });
  if (visitor.visit.bench === TIMING) visitor.update({ bench: earlier });
  desk.isTiming = false;
  void workAhead(desk, visitor);
}
