import { usageError } from '../../../base/errors.ts';
import { harmlessLine } from '../../../base/text/harmless.ts';
import type { ApiClient } from '../../../exercism/api/client.ts';
import type { Conversation } from '../../../exercism/mentoring/conversation.ts';
import { awaitingMentor, isSameHandle, recentDiscussionsWith } from '../../../exercism/mentoring/inbox.ts';
import { waitingRequests } from '../../../exercism/mentoring/queue.ts';
import type { RunOptions } from '../reply/first-draft.ts';
import { isSkipped, turnOf } from '../skips.ts';

export interface NextOptions extends RunOptions {
  track?: string;
}

/** The discussions that await the mentor and then the requests, each the oldest first. */
export async function* waitingFor(client: ApiClient, { track }: { track?: string }): AsyncGenerator<Conversation> {
  yield* awaitingMentor(client, track);
  yield* waitingRequests(client, { track });
}

/** The first who waits and is neither skipped nor among the `passed` turns, and how many skipped ones came before. */
export async function findNext(
  client: ApiClient,
  options: NextOptions,
  passed: Set<string> = new Set(),
): Promise<{ next?: Conversation; skipped: number }> {
  let skipped = 0;
  for await (const conversation of waitingFor(client, options)) {
    if (isSkipped(conversation)) skipped += 1;
    else if (!passed.has(turnOf(conversation))) return { next: conversation, skipped };
  }
  return { skipped };
}

/** A student's discussion that awaits the mentor, else their oldest request, else their latest discussion. */
export async function findStudent(client: ApiClient, given: string, { track }: NextOptions): Promise<Conversation> {
  const student = given.replace(/^@/, '');
  const discussions = await recentDiscussionsWith(client, student, track);
  const awaiting = discussions.findLast(({ status }) => status === 'awaiting_mentor');
  if (awaiting) return awaiting;
  for await (const request of waitingRequests(client, { track, student }))
    if (isSameHandle(request.student, student)) return request;
  if (discussions[0]) return discussions[0];
  const problem = `${harmlessLine(student)} has no request and no discussion with you${track ? ` on ${track}` : ''}.`;
  throw usageError('no_discussion', `${problem} See \`xr queue\` and \`xr inbox\`.`);
}
