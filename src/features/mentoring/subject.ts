import type { ApiClient } from '../../exercism/api/client.ts';
import { mentoringAddress } from '../../exercism/mentoring/address.ts';
import type { Conversation, Post } from '../../exercism/mentoring/conversation.ts';
import { conversationAt, conversationOn } from '../../exercism/mentoring/find-conversation.ts';
import { postsOf } from '../../exercism/mentoring/inbox.ts';
import { locks } from '../../exercism/mentoring/records.ts';
import { resolveTarget } from '../../target/resolve-target.ts';
import { keptIterations } from '../../workspace/iterations.ts';
import { editedPaths } from '../../workspace/snapshot.ts';
import { readSolution, type Solution } from '../../workspace/solution.ts';

/** The request or discussion that a TARGET leads to. An address needs no solution, and none is downloaded twice. */
export async function resolveConversation(client: ApiClient, target: string | undefined): Promise<Conversation> {
  const address = mentoringAddress(target ?? '');
  if (address) return conversationAt(client, address);
  return conversationOn(client, (await resolveTarget(target, { asItIs: true })).solution);
}

/** The iteration that xr downloaded last, without the mentor's edits. */
export function asSubmitted(id: string | undefined): Solution | undefined {
  const latest = keptIterations({ id }).at(-1);
  return latest && readSolution(latest.dir);
}

/** The solution in its folder, or as it was submitted if the mentor has edited it there. */
export function withoutEdits(solution: Solution): Solution {
  const submitted = asSubmitted(solution.id);
  return submitted && editedPaths(solution.dir, submitted.dir).length > 0 ? submitted : solution;
}

/** What can be read without taking a lock. */
export async function readablePosts(client: ApiClient, { kind, uuid }: Conversation): Promise<Post[]> {
  if (kind === 'discussion') return postsOf(client, uuid);
  const lock = locks.get(uuid);
  return lock ? [lock.question] : [];
}
