import { messageOf, XrError } from '../../../../base/errors.ts';
import { advise } from '../../../../base/terminal/output.ts';
import { askLine } from '../../../../base/terminal/prompt.ts';
import { ApiClient, requireToken } from '../../../../exercism/api/client.ts';
import type { Conversation } from '../../../../exercism/mentoring/conversation.ts';
import { discussionsIn, type InboxStatus, requireDiscussion } from '../../../../exercism/mentoring/inbox.ts';
import { nameOf, renderForTerminal } from '../../display.ts';
import { lockOn } from '../../locks.ts';
import { findNext, waitingFor } from '../../next/find-next.ts';
import { linkSolution } from '../../next/link-solution.ts';
import { isSkipped, skip, turnOf, unskip } from '../../skips.ts';
import type { Desk } from '../desk.ts';
import { atCursor, studentsFound } from '../search.ts';
import { type ListedStudent, NO_SEARCH } from '../state.ts';
import { Visitor } from '../visitor.ts';
import { changeChooser, directionOf } from './moves.ts';

const STATUSES: InboxStatus[] = ['awaiting_mentor', 'awaiting_student', 'finished'];
// A long list costs many of the 60 requests that a minute allows.
const LIST_IS_FRESH_MS = 120_000;
const CHOICE_IS_FRESH_MS = 60_000;
const FIRST_SCREENFUL = 50;
const MAX_FINISHED = 100;

/** Puts a student in view, with whatever has been done ahead for them. */
export function visit(desk: Desk, conversation: Conversation): void {
  const { ahead, hasLeft } = desk;
  if (hasLeft) return;
  const isPrepared = ahead && turnOf(ahead.visit.conversation) === turnOf(conversation) && ahead.isUsable();
  desk.visitor?.cancel();
  if (!isPrepared) ahead?.cancel();
  const visitor = isPrepared ? ahead : new Visitor(desk, conversation);
  desk.ahead = undefined;
  desk.visitor = visitor;
  desk.extents = {};
  desk.update({ visit: visitor.visit, tab: 'Code', scroll: {}, sought: undefined, chooser: undefined });
  visitor.show().then(() => workAhead(desk, visitor), desk.onLeave);
}

/** Prepares the next student while the mentor reads this one. What fails here is tried again, and told, later. */
export async function workAhead(desk: Desk, current: Visitor): Promise<void> {
  const isWanted = (): boolean => desk.visitor === current && !desk.ahead && !desk.isTiming && !desk.hasLeft;
  // So that no key has to wait for the Markdown renderer to load.
  await renderForTerminal('', 0);
  if (!isWanted()) return;
  const passed = new Set([...desk.dealtWith, turnOf(current.visit.conversation)]);
  const { next } = await findNext(current.clientAhead, desk.options, passed).catch(() => ({ next: undefined }));
  if (!next || !isWanted()) return;
  desk.ahead = new Visitor(desk, next);
  desk.ahead.prepare();
}

/** Goes on to the next student. After a while the site is asked afresh: another mentor may have taken the prepared one. */
export async function goOn(desk: Desk): Promise<void> {
  if (desk.hasLeft) return;
  const current = desk.state.visit?.conversation;
  if (current) desk.dealtWith.add(turnOf(current));
  desk.visitor?.cancel();
  desk.visitor = undefined;
  desk.update({ visit: undefined, lists: {}, chooser: undefined });
  if (desk.ahead && Date.now() - desk.ahead.startedAt < CHOICE_IS_FRESH_MS)
    return visit(desk, desk.ahead.visit.conversation);
  await desk.perform('Asking Exercism', async () => {
    const { next } = await findNext(newClient(), desk.options, desk.dealtWith);
    if (next) visit(desk, next);
  });
  if (!desk.state.visit) openList(desk);
}

export function newClient(): ApiClient {
  return new ApiClient(requireToken());
}

export async function skipStudent(desk: Desk): Promise<void> {
  const conversation = desk.state.visit?.conversation;
  if (!conversation) return;
  skip(conversation);
  desk.update({ skipped: [...desk.state.skipped, conversation] });
  desk.tell(`Skipped ${nameOf(conversation)}. Press u to undo that.`);
  await goOn(desk);
}

export function undoSkip(desk: Desk): void {
  const conversation = desk.state.skipped.at(-1);
  if (conversation) open(desk, conversation);
  else desk.tell('You have skipped nobody in this session. To undo an earlier skip, open that student from the list.');
}

export function openChosen(desk: Desk): void {
  const chosen = atCursor(studentsFound(desk.state), desk.state);
  if (chosen) open(desk, chosen.conversation);
}

function open(desk: Desk, conversation: Conversation): void {
  const current = desk.state.visit?.conversation;
  unskip(conversation);
  desk.dealtWith.delete(turnOf(conversation));
  desk.update({ skipped: desk.state.skipped.filter(({ uuid }) => uuid !== conversation.uuid), chooser: undefined });
  if (!current || turnOf(current) !== turnOf(conversation)) visit(desk, conversation);
}

export function endSearch(desk: Desk): void {
  changeChooser(desk, { isTyping: false });
  if (!desk.state.busy) openChosen(desk);
}

export function openList(desk: Desk, isTyping = false): void {
  desk.update({ chooser: { kind: 'students', status: 'awaiting_mentor', ...NO_SEARCH, isTyping } });
  showList(desk, 'awaiting_mentor');
}

export function switchList(desk: Desk, key: string): void {
  const { chooser } = desk.state;
  if (chooser?.kind !== 'students') return;
  const status = STATUSES.at((STATUSES.indexOf(chooser.status) + directionOf(key)) % STATUSES.length) ?? chooser.status;
  changeChooser(desk, { status, cursor: 0 });
  showList(desk, status);
}

export async function refresh(desk: Desk): Promise<void> {
  const { chooser, visit: current } = desk.state;
  if (chooser?.kind === 'students') return loadList(desk, chooser.status);
  await desk.perform('Asking Exercism', async () => {
    const known = current?.conversation;
    if (known) visit(desk, known.kind === 'request' ? known : await requireDiscussion(newClient(), known.uuid));
  });
}

function showList(desk: Desk, status: InboxStatus): void {
  const list = desk.state.lists[status];
  if (!list || Date.now() - list.at > LIST_IS_FRESH_MS) loadList(desk, status).catch(desk.onLeave);
  else {
    const students = list.students.map(({ conversation }) => listed(conversation));
    desk.update({ lists: { ...desk.state.lists, [status]: { ...list, students } } });
  }
}

async function loadList(desk: Desk, status: InboxStatus): Promise<void> {
  const [client, at, students] = [newClient(), Date.now(), [] as ListedStudent[]];
  const show = (isLoading: boolean): void =>
    desk.update({ lists: { ...desk.state.lists, [status]: { students: [...students], isLoading, at } } });
  const isWanted = (): boolean => desk.state.lists[status]?.at === at;
  const { track } = desk.options;
  const all = status === 'awaiting_mentor' ? waitingFor(client, { track }) : discussionsIn(client, status, track);
  show(true);
  try {
    for await (const conversation of all) {
      if (!isWanted()) return;
      students.push(listed(conversation));
      // The rest of a long list must not use up the requests that a reply needs.
      client.isAhead = students.length >= FIRST_SCREENFUL;
      if (status === 'finished' && students.length >= MAX_FINISHED) break;
      show(true);
    }
    if (isWanted()) show(false);
  } catch (error) {
    if (!(error instanceof XrError)) throw error;
    desk.update({ lists: { ...desk.state.lists, [status]: { students, isLoading: false, at: 0 } } });
    desk.tell(messageOf(error), 'error');
  }
}

function listed(conversation: Conversation): ListedStudent {
  return { conversation, isSkipped: isSkipped(conversation), lock: lockOn(conversation) };
}

export function pasteDownloadLine(desk: Desk): Promise<void> {
  const conversation = desk.state.visit?.conversation;
  return desk.perform('Asking Exercism', async () => {
    if (!conversation) return;
    advise(`The download line is on ${conversation.url}`);
    const line = await askLine('Download line: ');
    if (!line) return;
    await linkSolution(newClient(), conversation, line);
    visit(desk, conversation);
  });
}
