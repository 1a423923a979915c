import checkbox, { Separator } from '@inquirer/checkbox';
import { unwrap } from '../../../base/markdown/unwrap.ts';
import { advise, clearProgress, paintAdvice } from '../../../base/terminal/output.ts';
import { wrapProse } from '../../../base/terminal/wrap.ts';
import { harmlessLine } from '../../../base/text/harmless.ts';
import { type Draft, revise } from '../draft.ts';
import { pickOrder } from '../select/pick-order.ts';
import { byRank, type Point } from '../select/point.ts';

const PREVIEW_LINES = 8;
// The question, the keys, and the blank lines between the parts.
const OTHER_LINES = 6;

interface Item {
  value: Point;
  name: string;
  description: string;
  checked: boolean;
}

/** Lets the mentor tick the points, in a terminal. */
export async function pickRemarks(draft: Draft): Promise<Draft> {
  const [columns, rows] = [process.stderr.columns || 80, process.stderr.rows || 24];
  const choices = groupsOf(draft, columns).flatMap(([heading, items]) =>
    items.length > 0 ? [new Separator(paintAdvice('dim', `── ${heading}`)), ...items] : [],
  );
  if (choices.length === 0) {
    const { track, exercise } = draft.evidence.solution;
    advise(`There are no remarks to pick from. To write some: xr note edit ${track}/${exercise}`);
    return draft;
  }
  clearProgress();
  const pageSize = Math.max(rows - PREVIEW_LINES - OTHER_LINES, 3);
  const stopPaging = pageWithKeys(pageSize);
  const picked = await checkbox<Point>(
    {
      message: 'Which points shall the draft make? (PgDn and PgUp turn the page)',
      choices,
      pageSize,
      loop: false,
      shortcuts: { all: null, invert: null },
      theme: { style: { description: (text: string) => text } },
    },
    { output: process.stderr, clearPromptOnDone: true },
  )
    .catch((error: Error) => {
      // While the list has the terminal, Ctrl-C is a key and not a signal.
      if (error.name === 'ExitPromptError') process.emit('SIGINT');
      throw error;
    })
    .finally(stopPaging);
  return revise(draft, { points: picked.sort(byRank) });
}

/** A track has a hundred remarks, and the list itself moves only a line at a time. */
function pageWithKeys(pageSize: number): () => void {
  const onKey = (_: unknown, key?: { name?: string }): void => {
    const name = /^page(up|down)$/.exec(key?.name ?? '')?.[1];
    // A page also holds headings, which the cursor skips.
    if (name) for (let step = 0; step < pageSize - 2; step++) process.stdin.emit('keypress', undefined, { name });
  };
  process.stdin.on('keypress', onKey);
  return () => process.stdin.off('keypress', onKey);
}

function groupsOf(draft: Draft, columns: number): [string, Item[]][] {
  const itemOf = (point: Point): Item => {
    const { kind, title, focus, givenOn } = point;
    const tags = [kind === 'praise' && kind, focus && `line ${focus.line}`, givenOn && `given on ${givenOn}`]
      .filter(Boolean)
      .join(', ');
    const code = focus && harmlessLine(focus.file.text.split('\n')[focus.line - 1]?.trim() ?? '');
    const quoted = code ? `${paintAdvice('cyan', fit(`${focus.line}: ${code}`, columns - 1))}\n` : '';
    const name = fit(harmlessLine(title), columns - tags.length - 8) + (tags && paintAdvice('dim', ` (${tags})`));
    const body =
      'remark' in point ? point.remark.body : 'lint' in point ? harmlessLine(point.lint.message) : point.markdown;
    return { value: point, name, description: preview(quoted, body, columns), checked: draft.points.includes(point) };
  };
  const items = pickOrder(draft).map(itemOf);
  return [
    ['In the draft', items.filter(({ checked }) => checked)],
    ['Others, the likeliest first', items.filter(({ checked }) => !checked)],
  ];
}

/** Always of the same height, so that the list stays where it is. */
function preview(quoted: string, markdown: string, columns: number): string {
  const prose = wrapProse(
    unwrap(markdown)
      .replace(/^```.*\n?/gm, '')
      .replace(/\n+/g, '\n')
      .replaceAll('\t', '  '),
    columns - 1,
  );
  const lines = [...quoted.split('\n').slice(0, -1), ...prose.split('\n').map((line) => fit(line, columns - 1))];
  if (lines.length > PREVIEW_LINES) lines[PREVIEW_LINES - 1] = '…';
  return Array.from({ length: PREVIEW_LINES }, (_, index) => lines[index] || ' ').join('\n');
}

function fit(line: string, room: number): string {
  return line.length > room ? `${line.slice(0, Math.max(room - 1, 0))}…` : line;
}
