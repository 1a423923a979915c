import { errnoOf, unableError } from '../../../base/errors.ts';
import { onExit } from '../../../base/system/cleanup.ts';
import { withLock } from '../../../base/system/lock.ts';
import type { Conversation } from '../../../exercism/mentoring/conversation.ts';
import { RecordStore } from '../../../exercism/mentoring/records.ts';
import { nameOf } from '../display.ts';

// By then, a process with that id is another one.
const ABANDONED_AFTER_MS = 12 * 60 * 60_000;

const claims = new RecordStore<{ pid: number; at: number }>('replying', ['pid', 'at']);

/** Two runs that reply at once would each read back before the other has posted. The result ends the claim. */
export function claim(conversation: Conversation): Promise<() => void> {
  const { uuid } = conversation;
  return withLock(`${claims.fileOf(uuid)}.lock`, () => {
    const other = claims.get(uuid);
    if (other && other.pid !== process.pid && Date.now() - other.at < ABANDONED_AFTER_MS && isRunning(other.pid)) {
      const problem = `Another xr (process ${other.pid}) is replying to ${nameOf(conversation)}.`;
      throw unableError('reply_under_way', `${problem} Let it end, and then see \`xr thread\`.`);
    }
    claims.set(uuid, { pid: process.pid, at: Date.now() });
    return onExit(() => claims.delete(uuid));
  });
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errnoOf(error) !== 'ESRCH';
  }
}
