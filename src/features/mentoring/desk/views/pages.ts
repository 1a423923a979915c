import { truncate } from '../../../../base/terminal/columns.ts';
import { paint } from '../../../../base/terminal/output.ts';
import { harmless, harmlessLine } from '../../../../base/text/harmless.ts';
import { renderLints, renderVerdict } from '../../../test/render.ts';
import { renderProgress } from '../../../test/since-last.ts';
import { renderForTerminal, renderPosts, renderStudent } from '../../display.ts';
import { notesOn } from '../../follow-up.ts';
import { WHAT_A_LOCK_DOES, WHERE_THE_QUESTION_IS } from '../../locks.ts';
import { marksOf, replyText } from '../points.ts';
import type { Tab, Visit } from '../state.ts';
import { listingsOf, markedRows } from './code.ts';
import { memoised, placeholder, proseRows, rowsOf } from './rows.ts';

export interface PageContent {
  rows: string[];
  /** The rows at which a point is marked. */
  marks?: number[];
  /** The row that is on top until the mentor scrolls. */
  start?: number;
}

type Layout = (visit: Visit, width: number) => Promise<PageContent | string> | PageContent | string;

/** For each tab, what it depends on and how it is laid out. A string says why there is nothing to show. */
const PAGES: Record<Tab, [inputs: (keyof Visit)[], layOut: Layout]> = {
  Code: [['code', 'draft', 'failure'], code],
  Diff: [['changes', 'target', 'failure'], diff],
  Tests: [['result', 'sinceLast', 'failure', 'warnings'], tests],
  Task: [['task', 'failure'], task],
  Thread: [['posts', 'student'], thread],
  Draft: [['draft', 'unsent', 'prefersDraft', 'isLoading'], draft],
  Note: [['note'], note],
  Bench: [['bench'], ({ bench }, width) => (bench ? { rows: rowsOf(bench, width) } : 'Press b to time this solution.')],
};

export function pageOf(visit: Visit, tab: Tab, width: number): Promise<PageContent> {
  const [inputs, layOut] = PAGES[tab];
  return memoised(tab, [visit.conversation, width, ...inputs.map((name) => visit[name])], async () => {
    const page = await layOut(visit, width);
    return typeof page === 'string' ? { rows: placeholder(page, width) } : page;
  });
}

function awaitingDownload({ failure }: Visit): string {
  return failure ?? 'Downloading…';
}

async function code(visit: Visit, width: number): Promise<PageContent | string> {
  const { code: files, conversation, draft } = visit;
  if (!files) return awaitingDownload(visit);
  if (files.length === 0) return 'The solution has no file of code.';
  const listings = await memoised('listings', [files, width], () => listingsOf(files, conversation.track, width));
  return markedRows(listings, draft ? marksOf(draft) : [], width);
}

function diff(visit: Visit, width: number): PageContent | string {
  if (!visit.target) return awaitingDownload(visit);
  return visit.changes ? { rows: rowsOf(visit.changes, width) } : 'This is the first iteration that xr has seen.';
}

function tests({ result, sinceLast, failure, warnings }: Visit, width: number): PageContent | string {
  const parts = [
    failure && harmless(failure),
    result && renderVerdict(result, true),
    sinceLast && renderProgress(sinceLast),
    result?.xr.lints.length && renderLints(result.xr.lints),
    ...warnings.map((warning) => `${paint('yellow', 'Warning:')} ${warning}`),
  ].filter(Boolean);
  const passed = (result?.tests ?? [])
    .filter(({ status }) => status === 'pass')
    .map(({ name }) => truncate(`${paint('green', '✓')} ${harmlessLine(name.slice(0, 300))}`, width));
  return parts.length > 0 ? { rows: [...proseRows(parts.join('\n\n'), width), '', ...passed] } : 'Testing…';
}

async function task(visit: Visit, width: number): Promise<PageContent | string> {
  if (!visit.task) return awaitingDownload(visit);
  const { instructions = 'The download has no instructions.', tests: files } = visit.task;
  const listings = await listingsOf(files, visit.conversation.track, width);
  const rows = await markdownRows(instructions, width);
  return { rows: [...rows, '', ...markedRows(listings, [], width).rows], marks: [rows.length + 1] };
}

/** It opens on what the student has written since the mentor's last post. */
async function thread({ conversation, posts, student }: Visit, width: number): Promise<PageContent | string> {
  if (!posts) return 'The thread has not arrived. R asks again.';
  const about = student ? await renderStudent(student, width) : '';
  const rows = about ? [...proseRows(about, width), ''] : [];
  const firstUnanswered = posts.findLastIndex(({ byStudent }) => !byStudent) + 1;
  let start = 0;
  for (const [index, post] of posts.entries()) {
    if (index > 0 && index === Math.min(firstUnanswered, posts.length - 1)) start = rows.length;
    rows.push(...rowsOf(await renderPosts([post], width), width), '');
  }
  if (conversation.kind === 'request' && posts.length === 0)
    rows.push(
      ...placeholder(`${WHERE_THE_QUESTION_IS}\n\nPress L to lock it, or o for the page. ${WHAT_A_LOCK_DOES}`, width),
    );
  return { rows, start };
}

async function draft(visit: Visit, width: number): Promise<PageContent | string> {
  const text = replyText(visit);
  if (text === undefined) return visit.isLoading ? 'Drafting…' : 'There is no draft. Press e to write a reply.';
  const isUnsent = text === visit.unsent;
  const notes = [...(isUnsent ? ['Your unsent reply:'] : []), ...(visit.draft ? notesOn(visit.draft) : [])].flatMap(
    (line) => proseRows(harmless(line), width).map((row) => paint('yellow', row)),
  );
  const body = text.trim()
    ? await markdownRows(text, width)
    : placeholder('xr has nothing to add. Press e to write a reply.', width);
  return { rows: [...notes, ...(notes.length > 0 ? [''] : []), ...body] };
}

async function note({ note: text }: Visit, width: number): Promise<PageContent | string> {
  if (text === undefined) return 'Reading the note…';
  return text ? { rows: await markdownRows(text, width) } : 'There is no note on this exercise. Press n to write one.';
}

export async function markdownRows(markdown: string, width: number): Promise<string[]> {
  return rowsOf(await renderForTerminal(markdown, width), width);
}
