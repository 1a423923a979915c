import checkbox, { Separator } from '@inquirer/checkbox';
import type { Lint } from '../../adapter/index.ts';
import { unwrap } from '../../base/markdown/unwrap.ts';
import { advise, clearProgress, paintAdvice } from '../../base/terminal/output.ts';
import { wrapProse } from '../../base/terminal/wrap.ts';
import { harmlessLine } from '../../base/text/harmless.ts';
import { nameOf } from '../notes/library.ts';
import { pointsOf } from './ask-for.ts';
import { type Draft, draftWith, type Survey } from './draft.ts';
import type { Hit } from './match/find-hits.ts';
import type { Points } from './points.ts';

const PREVIEW_LINES = 8;
// The question, the keys, and the blank lines between the parts.
const OTHER_LINES = 6;

interface Item {
  value: Hit | Lint;
  name: string;
  description: string;
  checked: boolean;
}

/** Lets the mentor tick the points, in a terminal. */
export async function pickRemarks(survey: Survey): Promise<Draft> {
  const [columns, rows] = [process.stderr.columns || 80, process.stderr.rows || 24];
  const choices = groupsOf(survey, columns).flatMap(([heading, items]) =>
    items.length > 0 ? [new Separator(paintAdvice('dim', `── ${heading}`)), ...items] : [],
  );
  if (choices.length === 0) {
    advise(
      `There are no remarks to pick from. To write some: xr note edit ${survey.solution.track}/${survey.solution.exercise}`,
    );
    return draftWith(survey, survey.points);
  }
  clearProgress();
  const pageSize = Math.max(rows - PREVIEW_LINES - OTHER_LINES, 3);
  const stopPaging = pageWithKeys(pageSize);
  const picked = await checkbox<Hit | Lint>(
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
  return draftWith(survey, pointsFrom(picked));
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

function pointsFrom(picked: (Hit | Lint)[]): Points {
  const hits = picked.filter((item) => 'remark' in item);
  const lints = picked.filter((item): item is Lint => !('remark' in item));
  return pointsOf(hits, lints);
}

/** What the draft holds, what else applies, and then each note's other remarks, the exercise's first. */
function groupsOf({ points, candidates }: Survey, columns: number): [string, Item[]][] {
  const ticked = [...points.remarks, ...points.praise];
  const itemOf = (hit: Hit): Item => {
    const { remark, place } = hit;
    const tags = [remark.praise && 'praise', place && `line ${place.line}`].filter(Boolean).join(', ');
    const code = place && harmlessLine(place.file.text.split('\n')[place.line - 1]?.trim() ?? '');
    const quoted = code ? `${paintAdvice('cyan', fit(`${place.line}: ${code}`, columns - 1))}\n` : '';
    const name = fit(remark.title, columns - tags.length - 8) + (tags && paintAdvice('dim', ` (${tags})`));
    return { value: hit, name, description: preview(quoted, remark.body, columns), checked: ticked.includes(hit) };
  };
  const lints = points.lints.map((lint) => {
    const finding = harmlessLine(`${lint.tool}, line ${lint.line}: ${lint.message.split('\n')[0]}`);
    return { value: lint, name: fit(finding, columns - 5), description: preview('', finding, columns), checked: true };
  });
  const found = [...new Set([...ticked, ...candidates.filter(({ place }) => place)])];
  const rest = candidates.filter((hit) => !found.includes(hit));
  const notes = [...new Set(rest.map(({ remark }) => nameOf(remark.note)))];
  return [
    ['Found in this solution', [...found.map(itemOf), ...lints]],
    ...notes.map((name): [string, Item[]] => [
      harmlessLine(name),
      rest.filter(({ remark }) => nameOf(remark.note) === name).map(itemOf),
    ]),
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
