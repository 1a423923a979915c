import { unableError, XrError } from '../../base/errors.ts';
import { harmlessLine } from '../../base/text/harmless.ts';
import { keptIterations } from '../../workspace/iterations.ts';
import { errorTypeOf } from '../api/api-errors.ts';
import type { ApiClient } from '../api/client.ts';
import { contentOf } from '../api/site-routes.ts';
import { type MentoringRequest, readPost } from './conversation.ts';
import { requestOn } from './queue.ts';
import { type Lock, locks } from './records.ts';

const LOCK_MS = 30 * 60_000;

/** Hides a request from other mentors for 30 minutes, which is the API's only way to its question. It is sent once. */
export async function lockRequest(client: ApiClient, request: MentoringRequest): Promise<Lock> {
  const url = client.siteEndpoint(`mentoring/requests/${request.uuid}/lock`);
  const reply = await client.write(url, { method: 'PATCH' }).catch((error) => {
    throw error instanceof XrError && error.code === 'network' ? mayBeLocked(error.message, request) : error;
  });
  if (errorTypeOf(reply) === 'mentor_request_not_found') throw requestLost(request);
  if (reply.status === 500) {
    // The site gives the same bare 500 for every cause. A request that is still in the queue rules out all but one.
    await requireWaiting(client, request);
    throw tooManyLocks(request);
  }
  if (reply.status > 500) throw mayBeLocked(`The server answered HTTP ${reply.status}.`, request);
  const content = contentOf(reply, { what: 'the request', verb: 'lock', page: request.url }).at('request');
  const told = content.at('locked_until').time();
  const lock = {
    // Until an earlier lock is swept away, the site tells that one's end.
    lockedUntil: told === locks.get(request.uuid)?.lockedUntil ? new Date(Date.now() + LOCK_MS).toISOString() : told,
    question: readPost(content.at('comment')),
    keptIteration: latestKept(request),
  };
  locks.set(request.uuid, lock);
  return lock;
}

/** Moves the end of a lock to 30 minutes from now. It must not have run out: the site would extend another mentor's. */
export async function extendLock(client: ApiClient, { uuid, url }: MentoringRequest, held: Lock): Promise<Lock> {
  const reply = await client.write(client.siteEndpoint(`mentoring/requests/${uuid}/extend_lock`), { method: 'PATCH' });
  if (reply.status === 422 || reply.status === 500) {
    locks.set(uuid, { ...held, lockedUntil: new Date(Date.now() - 1).toISOString() });
    throw unableError(
      'lock_refused',
      `Your lock has ended, so it was not extended. You can take it again. The page: ${url}`,
    );
  }
  const content = contentOf(reply, { what: 'the lock', verb: 'extend', page: url });
  const lock = { ...held, lockedUntil: content.at('mentor_request_lock.locked_until').time() };
  locks.set(uuid, lock);
  return lock;
}

/** Whether xr has downloaded an iteration since, whose number on the site only another lock would tell. */
export function isOutdated({ keptIteration }: Lock, request: MentoringRequest): boolean {
  return keptIteration !== undefined && (latestKept(request) ?? 0) > keptIteration;
}

function latestKept({ solution }: MentoringRequest): number | undefined {
  return keptIterations({ id: solution }).at(-1)?.number;
}

export function hasRunOut({ lockedUntil }: Lock): boolean {
  return Date.parse(lockedUntil) < Date.now();
}

export async function requireWaiting(client: ApiClient, request: MentoringRequest): Promise<void> {
  if ((await requestOn(client, request))?.uuid !== request.uuid) throw requestLost(request);
}

export function requestLost({ uuid, student, url }: MentoringRequest): XrError {
  const lock = locks.get(uuid);
  const sentences = [
    `Nothing was posted: another mentor has locked or taken ${harmlessLine(student)}'s request, or it was cancelled.`,
    lock && (hasRunOut(lock) ? 'Your lock ran out after 30 minutes.' : 'A lock lasts 30 minutes.'),
    `If you answered it in the browser, see \`xr inbox\`. The page: ${url}`,
  ];
  return unableError('mentor_request_locked', sentences.filter(Boolean).join(' '));
}

function tooManyLocks({ url }: MentoringRequest): XrError {
  const problem = 'Exercism refused the lock, most likely because you hold 4 locks already.';
  const next = `Each ends when you reply to its request, or after 30 minutes. The page: ${url}`;
  return unableError('lock_refused', `${problem} ${next}`);
}

function mayBeLocked(cause: string, { url }: MentoringRequest): XrError {
  const next = `The request may be locked for you all the same, and xr does not lock it again by itself. The page: ${url}`;
  return unableError('lock_unknown', `${cause} ${next}`);
}
