import { page } from '../../base/programs/pager.ts';
import { advise, printJson, progress } from '../../base/terminal/output.ts';
import { renderTable } from '../../base/terminal/table.ts';
import { harmlessLine } from '../../base/text/harmless.ts';
import { openClient } from '../../exercism/api/client.ts';
import type { Conversation } from '../../exercism/mentoring/conversation.ts';
import { discussionsIn, type InboxStatus } from '../../exercism/mentoring/inbox.ts';
import { type QueueFilter, waitingRequests } from '../../exercism/mentoring/queue.ts';
import { availableNotes, type Source } from '../notes/library.ts';
import { ageOf } from './display.ts';
import { describeLock, lockOn } from './locks.ts';
import { isSkipped } from './skips.ts';

const NOTE_MARKS: Record<Source, string> = { own: 'yours', bundled: 'bundled', community: 'community' };
const NO_DISCUSSION: Record<InboxStatus, string> = {
  awaiting_mentor: 'No discussion awaits you.',
  awaiting_student: 'No discussion awaits a student.',
  finished: 'No discussion is finished.',
};

type Column<Item> = [heading: string, cellOf: (item: Item) => string];

export async function showQueue(filter: QueueFilter, json: boolean): Promise<void> {
  const requests = await collect(waitingRequests(await openClient(), filter));
  const notes = availableNotes();
  const marked = requests.map((request) => {
    const note = notes.find(({ track, topic }) => track === request.track && topic === request.exercise);
    const lockedUntil = lockOn(request)?.lockedUntil ?? null;
    return { ...request, note: note?.source ?? null, lockedUntil, isSkipped: isSkipped(request) };
  });
  if (json) return printJson(marked);
  if (marked.length === 0) {
    const scope = [filter.track, filter.exercise].filter(Boolean).join('/');
    return advise(`No request is waiting${scope ? ` for ${scope}` : ' on the tracks that you mentor'}.`);
  }
  await showTable(
    marked,
    ['Waiting', ({ askedAt }) => ageOf(askedAt)],
    ['Note', ({ note }) => (note ? NOTE_MARKS[note] : '')],
  );
}

export async function showInbox(status: InboxStatus, track: string | undefined, json: boolean): Promise<void> {
  const discussions = await collect(discussionsIn(await openClient(), status, track));
  if (json) return printJson(discussions.map((discussion) => ({ ...discussion, isSkipped: isSkipped(discussion) })));
  if (discussions.length === 0) return advise(NO_DISCUSSION[status]);
  await showTable(
    discussions,
    status === 'finished'
      ? ['Ended', ({ updatedAt }) => `${ageOf(updatedAt)} ago`]
      : ['Waiting', ({ updatedAt }) => ageOf(updatedAt)],
    ['Posts', ({ postCount }) => String(postCount)],
  );
}

async function collect<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const all: Item[] = [];
  progress('Asking Exercism');
  for await (const item of items) all.push(item);
  return all;
}

/** A script gets each row's address, which is a TARGET. In a terminal the handle is enough. */
async function showTable<Item extends Conversation>(
  items: Item[],
  age: Column<Item>,
  last: Column<Item>,
): Promise<void> {
  const columns: Column<Item>[] = [
    age,
    ['Student', ({ student }) => harmlessLine(student)],
    ['Exercise', ({ track, exercise }) => `${track}/${exercise}`],
    last,
  ];
  if (!process.stdout.isTTY) columns.push(['', ({ url }) => url]);
  columns.push(['', (item) => [isSkipped(item) && 'skipped', describeLock(lockOn(item))].filter(Boolean).join(', ')]);
  const rows = items.map((item) => columns.map(([, cellOf]) => cellOf(item)));
  await page(
    renderTable(
      columns.map(([heading]) => heading),
      rows,
    ),
  );
  if (process.stdout.isTTY) advise('To open one: xr next --student HANDLE');
}
