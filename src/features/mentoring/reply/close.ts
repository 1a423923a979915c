import { usageError } from '../../../base/errors.ts';
import { advise, print, wrapped } from '../../../base/terminal/output.ts';
import { confirm } from '../../../base/terminal/prompt.ts';
import type { ApiClient } from '../../../exercism/api/client.ts';
import type { Conversation, Discussion } from '../../../exercism/mentoring/conversation.ts';
import { finishDiscussion } from '../../../exercism/mentoring/finish.ts';
import { postsOf } from '../../../exercism/mentoring/inbox.ts';
import { markNotificationsRead } from '../../../exercism/mentoring/notifications.ts';
import { passTurn } from '../../../exercism/mentoring/turn.ts';
import { nameOf, renderPosts } from '../display.ts';
import { isAttended } from '../terminal.ts';

/** `what` is as in "there is nothing to finish". */
export function asDiscussion(conversation: Conversation, what: string): Discussion {
  if (conversation.kind === 'discussion') return conversation;
  throw usageError('no_discussion', `${nameOf(conversation)} is still a request, so there is ${what}. Reply first.`);
}

/** Passes the turn without a post, and tells whether it is the student's now. `seenPosts` is how many the mentor has read. */
export async function nothingToDo(client: ApiClient, discussion: Discussion, seenPosts?: number): Promise<boolean> {
  const name = nameOf(discussion);
  if (discussion.status !== 'awaiting_mentor') {
    // The site would revive a discussion that has timed out.
    advise(
      discussion.isFinished ? `The discussion on ${name} has ended.` : `It is already the student's turn on ${name}.`,
    );
    return true;
  }
  const unread = seenPosts === undefined ? [] : (await postsOf(client, discussion.uuid)).slice(seenPosts);
  if (unread.length > 0) {
    print(await renderPosts(unread));
    if (!(await confirm('This came in the meantime. Pass the turn all the same?'))) return false;
  }
  await passTurn(client, discussion);
  markNotificationsRead(discussion.uuid);
  print(wrapped(`It is the student's turn on ${name}. Nothing was posted.`));
  return true;
}

/** Ends a discussion for good, and tells whether it did. A terminal always asks first. */
export async function finish(client: ApiClient, conversation: Conversation, discussion: string): Promise<boolean> {
  const name = nameOf(conversation);
  if (isAttended() && !(await confirm(`Finish the discussion on ${name}? This cannot be undone.`))) {
    advise('The discussion stays open.');
    return false;
  }
  await finishDiscussion(client, discussion);
  markNotificationsRead(discussion);
  print(wrapped(`The discussion on ${name} is finished.`));
  return true;
}
