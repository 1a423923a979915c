import { paint } from '../../../../base/terminal/output.ts';
import { stripColours } from '../../../../base/text/harmless.ts';
import type { Extent } from '../desk.ts';
import { countFound } from '../search.ts';
import { type Chooser, type DeskState, type Page, TABS, type Tab, type Visit } from '../state.ts';
import { helpRows } from './bars.ts';
import { chooserRows } from './choosers.ts';
import { type PageContent, pageOf } from './pages.ts';
import { memoised, rowsOf } from './rows.ts';

const WIDE_COLUMNS = 120;
const MAX_PROSE_WIDTH = 100;
const SOUGHT_LETTERS = 16;
const LIST_TITLES = { awaiting_mentor: 'Waiting', awaiting_student: 'Their turn', finished: 'Finished' };

export interface Pane {
  title: string;
  /** How much of it is in view. */
  position: string;
  width: number;
  height: number;
  rows: string[];
  scrolled?: [Page, Extent];
}

export function isWide({ size }: DeskState): boolean {
  return size.columns >= WIDE_COLUMNS;
}

/** One pane, or two: side by side on a wide terminal, else one above the other. `height` includes their titles. */
export function panesOf(state: DeskState, height: number): Promise<Pane[]> {
  const { visit, chooser, question, showsHelp, tab, size } = state;
  const whole = { width: size.columns, height: height - 1 };
  const left = { ...whole, width: Math.floor(size.columns * 0.54) };
  const right = { ...whole, width: size.columns - left.width - 3 };
  type Room = typeof whole;

  const scrolling = (page: Page, title: string, { rows, marks = [], start = 0 }: PageContent, room: Room): Pane => {
    const top = Math.max(0, Math.min(state.scroll[page] ?? start, rows.length - room.height));
    const below = rows.length - top - room.height;
    const position = [top > 0 && `↑ ${top}`, below > 0 && `↓ ${below}`].filter(Boolean).join(' ');
    const extent = { top, height: room.height, rowCount: rows.length, marks };
    return { ...room, title, position, rows: rows.slice(top, top + room.height), scrolled: [page, extent] };
  };
  const tabPane = async (of: Visit, page: Tab, title: string, room: Room): Promise<Pane> => {
    const width = ['Thread', 'Draft', 'Note', 'Task'].includes(page)
      ? Math.min(room.width, MAX_PROSE_WIDTH)
      : room.width;
    const content = await pageOf(of, page, width);
    const start = page === 'Draft' && state.sought ? rowWith(state.sought, content.rows) : content.start;
    return scrolling(page, title, { ...content, start }, room);
  };
  const listPane = async (of: Chooser, room: Room): Promise<Pane> => {
    const isLoading = of.kind === 'students' && state.lists[of.status]?.isLoading;
    const count = countFound(state);
    const position = count > 0 ? `${Math.min(of.cursor + 1, count)} of ${count}${isLoading ? '…' : ''}` : '';
    const rows = (await chooserRows(state, of, room.width, room.height)).slice(0, room.height);
    return { ...room, title: chooserTitle(of), position, rows };
  };
  const all = (...panes: (Pane | Promise<Pane>)[]): Promise<Pane[]> => Promise.all(panes);

  if (showsHelp) return all(scrolling('Help', label('Keys', true), { rows: helpRows(whole.width) }, whole));
  if (question?.sheet) {
    const rows = memoised('Sheet', [question.sheet, whole.width], () => rowsOf(question.sheet, whole.width));
    return all(scrolling('Sheet', label('To confirm', true), { rows }, whole));
  }
  if (chooser?.kind === 'remarks' && visit) {
    const upper = { ...whole, height: Math.ceil(height / 2) };
    const lower = { ...whole, height: height - upper.height - 2 };
    const [first, second] = isWide(state) ? [left, right] : [upper, lower];
    return all(listPane(chooser, first), tabPane(visit, 'Draft', label('Draft', false), second));
  }
  if (chooser) return all(listPane(chooser, whole));
  if (!visit) return all({ ...whole, title: '', position: '', rows: [] });
  if (!isWide(state) || tab === 'Tests' || tab === 'Bench') return all(tabPane(visit, tab, tabBar(tab), whole));
  const beside = tabPane(visit, 'Draft', label('Draft', tab === 'Draft'), right);
  return all(tabPane(visit, tab === 'Draft' ? 'Code' : tab, tabBar(tab), left), beside);
}

/** Where a text starts, told by its first letters, which are the same in Markdown and on the screen. */
function rowWith(text: string, rows: string[]): number {
  const lettersOf = (line: string): string => stripColours(line).replace(/\P{L}/gu, '');
  const start = lettersOf(text).slice(0, SOUGHT_LETTERS);
  return Math.max(
    0,
    rows.findLastIndex((row) => lettersOf(row).includes(start)),
  );
}

/** Brackets tell the active one without colour too. */
function label(text: string, isActive: boolean): string {
  return isActive ? paint('bold', paint('green', `[${text}]`)) : ` ${text} `;
}

function tabBar(active: Tab): string {
  return TABS.map((tab, index) =>
    tab === active ? label(`${index + 1} ${tab}`, true) : `${paint('dim', String(index + 1))} ${tab}`,
  ).join(' ');
}

function chooserTitle(chooser: Chooser): string {
  if (chooser.kind !== 'students') return label(chooser.kind === 'remarks' ? 'Remarks' : 'Your words', true);
  return Object.entries(LIST_TITLES)
    .map(([status, title]) => label(title, status === chooser.status))
    .join('');
}
