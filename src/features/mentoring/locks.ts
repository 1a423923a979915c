import { advise } from '../../base/terminal/output.ts';
import type { ApiClient } from '../../exercism/api/client.ts';
import type { Conversation, MentoringRequest } from '../../exercism/mentoring/conversation.ts';
import { extendLock, hasRunOut, lockRequest } from '../../exercism/mentoring/lock.ts';
import { type Lock, locks } from '../../exercism/mentoring/records.ts';

const RUNNING_OUT_MINUTES = 5;

export const WHERE_THE_QUESTION_IS =
  "xr can read the student's question only by locking the request. Its web page shows the question without a lock.";
export const WHAT_A_LOCK_DOES = 'A lock hides the request from other mentors for 30 minutes, and cannot be undone.';

export type LockState = 'none' | 'held' | 'running-out' | 'expired';

export function lockOn({ kind, uuid }: Conversation): Lock | undefined {
  return kind === 'request' ? locks.get(uuid) : undefined;
}

export function stateOfLock(lock: Lock | undefined): LockState {
  if (!lock) return 'none';
  if (hasRunOut(lock)) return 'expired';
  return minutesLeft(lock) <= RUNNING_OUT_MINUTES ? 'running-out' : 'held';
}

/** Such as "locked, 12 min left". Empty for no lock. */
export function describeLock(lock: Lock | undefined): string {
  if (!lock) return '';
  return hasRunOut(lock) ? 'lock expired' : `locked, ${minutesLeft(lock)} min left`;
}

function minutesLeft({ lockedUntil }: Lock): number {
  return Math.ceil((Date.parse(lockedUntil) - Date.now()) / 60_000);
}

/** Takes the lock, takes an expired one again, or extends one that is running out. The mentor has asked for it. */
export async function holdLock(client: ApiClient, request: MentoringRequest): Promise<void> {
  const held = lockOn(request);
  const state = stateOfLock(held);
  if (state === 'held') return advise(`The request is ${describeLock(held)}.`);
  if (held && state === 'running-out') await extendLock(client, request, held);
  else await lockRequest(client, request);
  advise('The request is locked for you for 30 minutes.');
}
