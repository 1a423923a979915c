import { usageError } from '../../../base/errors.ts';
import type { ApiClient } from '../../../exercism/api/client.ts';
import { ANONYMOUS, type Conversation } from '../../../exercism/mentoring/conversation.ts';
import { isSameHandle } from '../../../exercism/mentoring/inbox.ts';
import { discussionLinks } from '../../../exercism/mentoring/records.ts';
import { fetchListing } from '../../../target/download/listing.ts';
import { uuidIn } from '../../../target/uuid.ts';
import { nameOf } from '../display.ts';

/** Learns a discussion's solution from the download line that the mentor has copied from its page. */
export async function linkSolution(client: ApiClient, conversation: Conversation, line: string): Promise<void> {
  const uuid = uuidIn(line);
  if (!uuid) throw usageError('invalid_target', 'That is no download line.');
  const { track, exercise, handle } = await fetchListing(client, uuid);
  const isTheirs =
    [conversation.student, handle].some((name) => name.startsWith(ANONYMOUS)) ||
    isSameHandle(conversation.student, handle);
  if (!isTheirs || track !== conversation.track || exercise !== conversation.exercise)
    throw usageError('invalid_target', `That is ${handle}'s ${track}/${exercise}, not ${nameOf(conversation)}.`);
  discussionLinks.set(conversation.uuid, { solution: uuid });
}
