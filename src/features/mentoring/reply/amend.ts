import { usageError } from '../../../base/errors.ts';
import { advise, print, progress, wrapped } from '../../../base/terminal/output.ts';
import { confirm } from '../../../base/terminal/prompt.ts';
import type { ApiClient } from '../../../exercism/api/client.ts';
import type { Discussion } from '../../../exercism/mentoring/conversation.ts';
import { solutionOf } from '../../../exercism/mentoring/find-solution.ts';
import { postsOf } from '../../../exercism/mentoring/inbox.ts';
import { checkLength } from '../../../exercism/mentoring/post-size.ts';
import { isSameText } from '../../../exercism/mentoring/read-back.ts';
import { editPost } from '../../../exercism/mentoring/turn.ts';
import { nameOf, renderHeading, renderQuoted } from '../display.ts';
import type { Source } from './compose.ts';
import { contextOf } from './context.ts';
import { KeptText } from './kept-text.ts';
import { rememberSent } from './remember.ts';

/** Changes the mentor's last post, to a given text or in the editor. The turn stays as it is. */
export async function amend(
  client: ApiClient,
  to: Discussion,
  { given, yes }: Pick<Source, 'given' | 'yes'>,
): Promise<void> {
  const posts = await postsOf(client, to.uuid);
  const post = posts.findLast(({ byStudent }) => !byStudent);
  if (!post) throw usageError('no_such_post', `You have no post to ${nameOf(to)} that could be amended.`);
  const kept = given ?? KeptText.fresh();
  await kept.namedInErrors(async () => {
    if (!given) await kept.edit(post.text, await contextOf(posts, await solutionOf(client, to)));
    const text = kept.read();
    if (!text.trim() || isSameText(text, post.text)) return advise('The post stays as it is.');
    checkLength(text);
    if (!yes) {
      print(`${renderHeading('Your post, amended')}\n${await renderQuoted(text)}\n`);
      if (!(await confirm(`Replace your post to ${nameOf(to)} with this?`)))
        return advise(`The post stays as it is. Your text is saved in ${kept.path}`);
    }
    progress('Amending');
    await editPost(client, to, post, text);
    print(wrapped(`Your post to ${nameOf(to)} is changed: ${to.url}`));
    // On a later iteration, the post says nothing about the code that xr has.
    if (post.iteration >= to.iterationCount) await rememberSent(client, to, text);
  });
}
