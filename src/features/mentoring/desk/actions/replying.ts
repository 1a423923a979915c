import { progress } from '../../../../base/terminal/output.ts';
import type { Discussion } from '../../../../exercism/mentoring/conversation.ts';
import { keptIterations } from '../../../../workspace/iterations.ts';
import { holdLock } from '../../locks.ts';
import { amend as amendPost } from '../../reply/amend.ts';
import * as close from '../../reply/close.ts';
import { firstDraft } from '../../reply/first-draft.ts';
import { replyTo } from '../../reply/reply-to.ts';
import type { Desk } from '../desk.ts';
import type { Objection } from '../key-binding.ts';
import type { DeskState } from '../state.ts';
import type { Visitor } from '../visitor.ts';
import { goOn, newClient, refresh } from './students.ts';

const WRITE = { mustFinish: true };

function discussionIn({ visit }: DeskState): Discussion | undefined {
  return visit?.conversation.kind === 'discussion' ? visit.conversation : undefined;
}

export function isMentorsTurn(state: DeskState): boolean {
  return discussionIn(state)?.status === 'awaiting_mentor';
}

export const isFinished: Objection = (state) =>
  discussionIn(state)?.isFinished ? 'The discussion has ended.' : undefined;

export async function lock(desk: Desk): Promise<void> {
  const { visitor } = desk;
  const request = visitor?.visit.conversation;
  if (!visitor || request?.kind !== 'request') return;
  const isFirst = !visitor.visit.lock;
  await desk.perform('Locking', () => holdLock(newClient(), request), WRITE);
  await visitor.readAgain();
  if (isFirst && visitor.visit.lock) desk.update({ tab: 'Thread' });
}

export async function reply(desk: Desk, opensEditor: boolean): Promise<void> {
  const { visitor, options } = desk;
  if (!visitor) return;
  const latestIteration = (): number | undefined => keptIterations(visitor.visit.target?.solution ?? {}).at(-1)?.number;
  let hasPassed = false;
  const send = async (): Promise<void> => {
    if (!(await isLoaded(desk, visitor))) return;
    const [client, { conversation, draft, prefersDraft, posts = [] }] = [newClient(), visitor.visit];
    hasPassed = await replyTo(client, conversation, {
      draft,
      prefersDraft,
      skipsEditor: !opensEditor,
      shown: posts,
      onWriting: () => visitor.update({ prefersDraft: false }),
      redraft: (isFollowUp) => firstDraft(client, conversation, options, isFollowUp),
    });
  };
  await desk.perform('Preparing the reply', send, WRITE);
  if (hasPassed) return goOn(desk);
  // The verdict and the draft on the screen would be of the iteration before.
  if (visitor.visit.draft && latestIteration() !== visitor.visit.draft.evidence.iteration) return refresh(desk);
  await visitor.readAgain();
}

/** Waits for the draft. False if the mentor gave up. */
async function isLoaded(desk: Desk, visitor: Visitor): Promise<boolean> {
  if (!visitor.visit.isLoading) return true;
  progress('Waiting for the draft (Esc gives up)');
  const gaveUp = new Promise<boolean>((resolve) => {
    desk.stopWaiting = () => resolve(false);
  });
  const isThere = await Promise.race([visitor.loaded.then(() => true), gaveUp]);
  desk.stopWaiting = undefined;
  progress('');
  return isThere;
}

export function nothingToDo(desk: Desk): Promise<void> {
  const seen = desk.state.visit?.posts?.length ?? 0;
  return conclude(desk, 'Passing the turn', (discussion) => close.nothingToDo(newClient(), discussion, seen));
}

export function finish(desk: Desk): Promise<void> {
  return conclude(desk, 'Finishing', (discussion) => close.finish(newClient(), discussion, discussion.uuid));
}

export function amend(desk: Desk): Promise<void> {
  return conclude(desk, 'Amending', (discussion) => amendPost(newClient(), discussion, {}).then(() => false));
}

/** Goes on to the next student if `action` tells that this one is dealt with. */
async function conclude(
  desk: Desk,
  label: string,
  action: (discussion: Discussion) => Promise<boolean>,
): Promise<void> {
  const discussion = discussionIn(desk.state);
  if (!discussion) return;
  const isDealtWith = await desk.perform(label, () => action(discussion), WRITE);
  await (isDealtWith ? goOn(desk) : desk.visitor?.readAgain());
}
