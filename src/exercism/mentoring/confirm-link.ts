import { asObject, parseObject, stringOrNothing } from '../../workspace/solution.ts';
import { errorTypeOf } from '../api/api-errors.ts';
import type { ApiClient } from '../api/client.ts';
import { mentoringAddress } from './address.ts';
import { ANONYMOUS, type Discussion, GHOST } from './conversation.ts';
import { isSameHandle } from './inbox.ts';
import { discussionLinks } from './records.ts';

// A student who resets a track keeps the handle and gets new solutions. So handle, track and exercise lead to a
// remembered solution only while the site says that it is still theirs.

/** What the site says of a solution today. */
export interface Ownership {
  handle?: string;
  /** The uuid of the request or discussion that the site names as its page. Of several discussions, the oldest. */
  page?: string;
  /** The site has no such solution, or none that the mentor may see. */
  isRefused: boolean;
}

export async function ownershipOf(client: ApiClient, solution: string): Promise<Ownership> {
  const reply = await client.get(client.endpoint(`solutions/${solution}`));
  const { user, url } = asObject(parseObject(reply.body.toString()).solution);
  return {
    handle: stringOrNothing(asObject(user).handle),
    page: mentoringAddress(stringOrNothing(url) ?? '')?.uuid,
    isRefused: /^solution_not_(found|accessible)$/.test(errorTypeOf(reply) ?? ''),
  };
}

/** Whether a discussion on the same exercise is on this solution. `seenAs` is the handle under which xr met that. */
function confirms({ handle, page }: Ownership, { uuid, student }: Discussion, seenAs?: string): boolean {
  const isHidden = handle?.startsWith(`${ANONYMOUS}-`);
  return page === uuid || isSameHandle(student, isHidden ? seenAs : handle);
}

function rulesOut({ handle, isRefused }: Ownership, { student }: Discussion): boolean {
  return isRefused || (handle === GHOST && student !== GHOST && student !== ANONYMOUS);
}

export function confirmedSolutionOf(discussion: string): string | undefined {
  const link = discussionLinks.get(discussion);
  return link?.request || link?.isConfirmed ? link.solution : undefined;
}

/** Records what the site's word means for the link between a discussion and a solution. */
export function updateLink(discussion: Discussion, solution: string, ownership: Ownership, seenAs?: string): void {
  const isLinked = discussionLinks.get(discussion.uuid)?.solution === solution;
  if (confirms(ownership, discussion, seenAs)) discussionLinks.set(discussion.uuid, { solution, isConfirmed: true });
  else if (isLinked && rulesOut(ownership, discussion)) discussionLinks.delete(discussion.uuid);
}
