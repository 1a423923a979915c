import { page } from '../../base/programs/pager.ts';
import { advise, printJson } from '../../base/terminal/output.ts';
import { openClient } from '../../exercism/api/client.ts';
import { renderPosts, renderTitle } from './display.ts';
import { noteShown } from './shown.ts';
import { QUESTION_IS_HIDDEN, readablePosts, resolveConversation } from './subject.ts';

export async function showThread(target: string | undefined, json: boolean): Promise<void> {
  const client = await openClient();
  const conversation = await resolveConversation(client, target);
  const posts = await readablePosts(client, conversation);
  noteShown(conversation);
  if (json) printJson({ ...conversation, posts });
  else await page([renderTitle(conversation), await renderPosts(posts)].filter(Boolean).join('\n\n'));
  if (conversation.kind === 'request' && posts.length === 0)
    advise(`There is no discussion yet. ${QUESTION_IS_HIDDEN}, which \`xr reply\` offers.`);
}
