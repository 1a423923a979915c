import { page } from '../../base/programs/pager.ts';
import { advise, printJson } from '../../base/terminal/output.ts';
import { openClient } from '../../exercism/api/client.ts';
import { renderPosts, renderTitle } from './display.ts';
import { holdLock, WHERE_THE_QUESTION_IS } from './locks.ts';
import { noteShown } from './shown.ts';
import { readablePosts, resolveConversation } from './subject.ts';

export async function showThread(
  target: string | undefined,
  { json, lock }: { json: boolean; lock: boolean },
): Promise<void> {
  const client = await openClient();
  const conversation = await resolveConversation(client, target);
  if (lock && conversation.kind === 'request') await holdLock(client, conversation);
  noteShown(conversation);
  const posts = await readablePosts(client, conversation);
  if (json) printJson({ ...conversation, posts });
  else await page([renderTitle(conversation), await renderPosts(posts)].filter(Boolean).join('\n\n'));
  if (conversation.kind === 'request' && posts.length === 0)
    advise(`There is no discussion yet. ${WHERE_THE_QUESTION_IS} This locks it: xr thread --lock`);
}
