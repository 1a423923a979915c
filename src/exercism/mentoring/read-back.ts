import { setTimeout as sleep } from 'node:timers/promises';
import type { ApiClient } from '../api/client.ts';
import { ANONYMOUS, type Conversation, type Discussion, type Post } from './conversation.ts';
import { discussionsWith, isSameHandle, postsOf } from './inbox.ts';
import { attempts, discussionLinks, type PostAttempt } from './records.ts';

// A gateway may give up on the site while the site is still storing the post.
const PAUSES_MS = [0, 700, 2000];

/** A reply that is on the site. */
export interface Arrival {
  /** The uuid of the discussion that holds it. */
  discussion: string;
  text: string;
}

export function isSameText(one: string, other: string): boolean {
  const plain = (text: string): string => text.replaceAll('\r\n', '\n').trim();
  return plain(one) === plain(other);
}

export function isMentors(post: Post | undefined, text: string): boolean {
  return post !== undefined && !post.byStudent && isSameText(post.text, text);
}

/** What is there before a reply is sent, so that an older post with the same words is not taken for it. */
export async function presentIn(client: ApiClient, to: Conversation): Promise<string[]> {
  if (to.kind === 'discussion') return (await postsOf(client, to.uuid)).map(({ uuid }) => uuid);
  const mayBeTheirs = ({ student }: Discussion): boolean => student === ANONYMOUS || isSameHandle(student, to.student);
  return (await discussionsWith(client, to)).filter(mayBeTheirs).map(({ uuid }) => uuid);
}

/** Looks for the replies whose fate is unknown, also from earlier runs, and returns those that did arrive here. */
export async function readBack(client: ApiClient, here: Conversation): Promise<Arrival[]> {
  for (const pause of PAUSES_MS) {
    // A reply to a request arrives in a discussion, which is what a later run may find in its place.
    const open = attempts.entries().filter(([, { to }]) => to.uuid === here.uuid || mayHaveStarted(to, here));
    if (open.length === 0) break;
    await sleep(pause);
    const arrivals: Arrival[] = [];
    for (const [key, attempt] of open) {
      const discussion = await lookFor(client, attempt);
      if (!discussion || ![attempt.to.uuid, discussion].includes(here.uuid)) continue;
      recordArrival(attempt.to, discussion);
      attempts.delete(key);
      arrivals.push({ discussion, text: attempt.text });
    }
    if (arrivals.length > 0 || !open.some(([, { to }]) => to.uuid === here.uuid)) return arrivals;
  }
  return [];
}

export function recordArrival(to: Conversation, discussion: string): void {
  if (to.kind === 'request') discussionLinks.set(discussion, { solution: to.solution, request: to.uuid });
}

function mayHaveStarted(to: Conversation, here: Conversation): boolean {
  return (
    to.kind === 'request' && here.kind === 'discussion' && to.track === here.track && to.exercise === here.exercise
  );
}

async function lookFor(client: ApiClient, { to, text, before }: PostAttempt): Promise<string | undefined> {
  const isNew = (uuid: string): boolean => !before.includes(uuid);
  const discussions = to.kind === 'request' ? (await presentIn(client, to)).filter(isNew) : [to.uuid];
  for (const uuid of discussions)
    if ((await postsOf(client, uuid)).some((post) => isNew(post.uuid) && isMentors(post, text))) return uuid;
  return undefined;
}
