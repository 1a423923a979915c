import type { Conversation } from '../../exercism/mentoring/conversation.ts';
import { RecordStore } from '../../exercism/mentoring/records.ts';

const skips = new RecordStore<{ turn: string }>('skips', ['turn']);

/** A discussion that has moved on counts as new. */
export function turnOf(conversation: Conversation): string {
  if (conversation.kind === 'request') return conversation.uuid;
  return `${conversation.uuid} ${conversation.postCount} ${conversation.iterationCount}`;
}

/** `xr next` passes it over from now on, until the student makes a move. */
export function skip(conversation: Conversation): void {
  skips.set(conversation.uuid, { turn: turnOf(conversation) });
}

export function unskip({ uuid }: Conversation): void {
  skips.delete(uuid);
}

export function isSkipped(conversation: Conversation): boolean {
  return skips.get(conversation.uuid)?.turn === turnOf(conversation);
}
