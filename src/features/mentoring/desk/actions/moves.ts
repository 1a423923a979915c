import type { Desk } from '../desk.ts';
import { countFound } from '../search.ts';
import { type Chooser, modeOf, NO_SEARCH, type Page, pageInFocus, TABS } from '../state.ts';

const FAR = Number.MAX_SAFE_INTEGER;
const ROWS_ABOVE_A_MARK = 3;

/** How far each key moves, given the height of a page. */
export const STEPS: Record<string, (height: number) => number> = {
  j: () => 1,
  down: () => 1,
  'ctrl-n': () => 1,
  k: () => -1,
  up: () => -1,
  'ctrl-p': () => -1,
  space: (height) => height - 1,
  pagedown: (height) => height - 1,
  pageup: (height) => 1 - height,
  'ctrl-d': (height) => Math.ceil(height / 2),
  'ctrl-u': (height) => -Math.ceil(height / 2),
  g: () => -FAR,
  home: () => -FAR,
  G: () => FAR,
  end: () => FAR,
};

/** Moves a list's cursor, or else scrolls the page. */
export function move(desk: Desk, key: string): void {
  const { chooser, showsHelp, question, size } = desk.state;
  const step = STEPS[key] ?? (() => 0);
  if (!chooser || showsHelp || question) {
    scroll(desk, pageInFocus(desk.state), step);
    return;
  }
  const last = Math.max(0, countFound(desk.state) - 1);
  changeChooser(desk, { cursor: clamp(Math.min(chooser.cursor, last) + step(Math.ceil(size.rows / 2)), last) });
}

export function scrollDraft(desk: Desk, key: string): void {
  scroll(desk, 'Draft', () => (key === 'J' ? 3 : -3));
}

function scroll(desk: Desk, page: Page, step: (height: number) => number): void {
  // A page that has not been drawn yet is kept within bounds when it is.
  const { height, rowCount } = desk.extents[page] ?? { height: desk.state.size.rows, rowCount: FAR };
  const last = Math.max(0, rowCount - height);
  scrollTo(
    desk,
    page,
    clamp(Math.min(desk.state.scroll[page] ?? desk.extents[page]?.top ?? 0, last) + step(height), last),
  );
}

function scrollTo(desk: Desk, page: Page, row: number): void {
  desk.update({ scroll: { ...desk.state.scroll, [page]: row } });
}

function clamp(value: number, last: number): number {
  return Math.max(0, Math.min(value, last));
}

export function jumpToMark(desk: Desk, key: string): void {
  const top = desk.state.scroll.Code ?? 0;
  const stops = (desk.extents.Code?.marks ?? []).map((row) => Math.max(0, row - ROWS_ABOVE_A_MARK));
  const stop =
    key === ']' ? (stops.find((row) => row > top) ?? stops[0]) : (stops.findLast((row) => row < top) ?? stops.at(-1));
  showTab(desk, 0);
  if (stop === undefined) desk.tell('No line is marked.');
  else scrollTo(desk, 'Code', stop);
}

export function showTab(desk: Desk, index: number): void {
  const tab = TABS.at(index % TABS.length);
  desk.update({ tab });
  if (tab === 'Note' && desk.state.visit?.note === undefined) void desk.visitor?.readNote();
}

export function directionOf(key: string): number {
  return key === 'tab' || key === 'right' ? 1 : -1;
}

export function switchTab(desk: Desk, key: string): void {
  showTab(desk, TABS.indexOf(desk.state.tab) + directionOf(key));
}

export function changeChooser(desk: Desk, changes: Partial<Chooser>): void {
  const { chooser } = desk.state;
  if (chooser) desk.update({ chooser: { ...chooser, ...changes } as Chooser });
}

export function startSearch(desk: Desk): void {
  changeChooser(desk, { isTyping: true, query: '' });
}

export function editSearch(desk: Desk, edit: (query: string) => string): void {
  changeChooser(desk, { query: edit(desk.state.chooser?.query ?? ''), cursor: 0 });
}

/** With no student in view, the list of students is all that there is to show. */
export function closeChooser(desk: Desk): void {
  const list = { kind: 'students', status: 'awaiting_mentor', ...NO_SEARCH } as const;
  desk.update({ chooser: desk.state.visit ? undefined : list });
}

/** Undoes one step: the help, a question, a search, a list, or a wait for the draft. */
export function goBack(desk: Desk): void {
  const { showsHelp, question, chooser } = desk.state;
  if (showsHelp) desk.update({ showsHelp: false });
  else if (question) desk.answer('');
  else if (chooser?.isTyping || chooser?.query) changeChooser(desk, NO_SEARCH);
  else if (chooser) {
    if (chooser.kind === 'remarks') desk.updateVisit(chooser.before);
    closeChooser(desk);
  } else desk.stopWaiting?.();
}

export function leave(desk: Desk): void {
  if (modeOf(desk.state) === 'help') {
    goBack(desk);
    return;
  }
  desk.leave();
  desk.answer('');
  desk.stopWaiting?.();
}
