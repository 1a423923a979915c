import { usageError } from '../../../base/errors.ts';
import { type ApiClient, openClient } from '../../../exercism/api/client.ts';
import { mentoringAddress } from '../../../exercism/mentoring/address.ts';
import type { Conversation } from '../../../exercism/mentoring/conversation.ts';
import { checkLength } from '../../../exercism/mentoring/post-size.ts';
import type { Draft } from '../../review/draft.ts';
import { isFollowUp } from '../follow-up.ts';
import { readablePosts, resolveConversation } from '../subject.ts';
import { isAttended } from '../terminal.ts';
import { impliedTarget } from './addressee.ts';
import { amend } from './amend.ts';
import { asDiscussion, finish, nothingToDo } from './close.ts';
import { firstDraft, type RunOptions } from './first-draft.ts';
import { KeptText, unsentText } from './kept-text.ts';
import { replyTo } from './reply-to.ts';

export interface ReplyOptions extends RunOptions {
  file?: string;
  yes?: boolean;
  finish?: boolean;
  amend?: boolean;
  nothingToDo?: boolean;
  /** Words of a paragraph that the mentor has sent before. */
  insert?: string;
}

/** `xr reply`. xr's own draft can leave only by way of the editor and a question. */
export async function reply(target: string | undefined, options: ReplyOptions): Promise<void> {
  const { file, yes } = options;
  const postsNothing = options.nothingToDo || (options.finish && yes && !file && options.insert === undefined);
  checkConsent(options, Boolean(postsNothing));
  const given = file ? KeptText.copyOf(file) : undefined;
  const run = async (): Promise<unknown> => {
    if (given) checkLength(given.read());
    const client = await openClient();
    const to = await resolveConversation(client, target ?? (await impliedTarget()));
    if (postsNothing && options.finish) return finish(client, to, asDiscussion(to, 'nothing to finish').uuid);
    if (postsNothing) return nothingToDo(client, asDiscussion(to, 'no turn to pass'));
    if (options.amend) return amend(client, asDiscussion(to, 'no post to amend'), { given, yes });
    const draft =
      options.insert === undefined ? undefined : await draftWithParagraph(client, to, options.insert, options);
    return replyTo(client, to, {
      given,
      draft,
      prefersDraft: draft !== undefined,
      redraft: (isOnlyAPost) => firstDraft(client, to, options, isOnlyAPost),
      yes,
      finish: options.finish,
      isNamed: mentoringAddress(target ?? '')?.kind === 'discussion',
    });
  };
  await (given ? given.namedInErrors(run) : run());
}

function checkConsent({ file, yes, finish }: ReplyOptions, postsNothing: boolean): void {
  const refuse = (message: string): never => {
    throw usageError('usage', message);
  };
  if (postsNothing) {
    if (finish && !yes && !isAttended())
      refuse('Without a terminal, finishing needs your consent: xr reply --finish --yes');
  } else if (!isAttended() && !(file && yes))
    refuse('Without a terminal, xr reply needs both the text and your consent: xr reply --file FILE --yes');
  else if (yes && !file) refuse('--yes needs --file: xr does not send a draft that you have not seen.');
}

async function draftWithParagraph(client: ApiClient, to: Conversation, words: string, run: RunOptions): Promise<Draft> {
  const [{ requireParagraph }, { withParagraph }, { withEditedText }] = await Promise.all([
    import('../paragraphs.ts'),
    import('../../review/history/paragraphs.ts'),
    import('../../review/history/reuse.ts'),
  ]);
  const paragraph = requireParagraph(words);
  const draft = await firstDraft(client, to, run, isFollowUp(to, await readablePosts(client, to)));
  if (!draft) throw usageError('usage', '--insert needs a draft. To copy the paragraph instead, see: xr replies');
  const unsent = unsentText(to, draft);
  return withParagraph(unsent ? await withEditedText(draft, unsent) : draft, paragraph);
}
