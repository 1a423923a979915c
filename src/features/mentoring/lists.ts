import { page } from '../../base/programs/pager.ts';
import { advise, paint, printJson, progress, terminalWidth } from '../../base/terminal/output.ts';
import { harmlessLine } from '../../base/text/harmless.ts';
import { openClient } from '../../exercism/api/client.ts';
import type { Conversation } from '../../exercism/mentoring/conversation.ts';
import { awaitingMentor } from '../../exercism/mentoring/inbox.ts';
import { type QueueFilter, waitingRequests } from '../../exercism/mentoring/queue.ts';
import { listNotes, type Source } from '../notes/library.ts';
import { ageOf } from './display.ts';

const NOTE_MARKS: Record<Source, string> = { own: 'yours', bundled: 'bundled', community: 'community' };

export async function showQueue(filter: QueueFilter, json: boolean): Promise<void> {
  const requests = await collect(waitingRequests(await openClient(), filter));
  const notes = listNotes();
  const marked = requests.map((request) => {
    const note = notes.find(({ track, topic }) => track === request.track && topic === request.exercise);
    return { ...request, note: note?.source ?? null };
  });
  if (json) return printJson(marked);
  if (marked.length === 0) {
    const scope = [filter.track, filter.exercise].filter(Boolean).join('/');
    return advise(`No request is waiting${scope ? ` for ${scope}` : ' on the tracks that you mentor'}.`);
  }
  await showTable(marked, 'Note', ({ askedAt, note }) => [ageOf(askedAt), note ? NOTE_MARKS[note] : '']);
}

export async function showInbox(track: string | undefined, json: boolean): Promise<void> {
  const discussions = await collect(awaitingMentor(await openClient(), track));
  if (json) return printJson(discussions);
  if (discussions.length === 0) return advise('No discussion awaits you.');
  await showTable(discussions, 'Posts', ({ updatedAt, postCount }) => [ageOf(updatedAt), String(postCount)]);
}

async function collect<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const all: Item[] = [];
  progress('Asking Exercism');
  for await (const item of items) all.push(item);
  return all;
}

/** Each address is a TARGET. Where it does not fit beside the rest, it gets a line of its own. */
async function showTable<Item extends Conversation>(
  items: Item[],
  lastHeading: string,
  cellsOf: (item: Item) => [age: string, last: string],
): Promise<void> {
  const heading = ['Waiting', 'Student', 'Exercise', lastHeading];
  const rows = items.map((item) => {
    const [age, last] = cellsOf(item);
    return [age, harmlessLine(item.student), `${item.track}/${item.exercise}`, last];
  });
  const widths = heading.map((title, column) => Math.max(title.length, ...rows.map((row) => row[column]?.length ?? 0)));
  const layOut = (cells: string[]): string => cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ');
  const lines = items.map(({ url }, index) => {
    const row = layOut(rows[index] ?? []);
    const fits = !process.stdout.isTTY || row.length + 2 + url.length <= terminalWidth();
    return `${fits ? row : `${row.trimEnd()}\n`}  ${paint('dim', url)}`;
  });
  await page([paint('bold', layOut(heading).trimEnd()), ...lines].join('\n'));
}
