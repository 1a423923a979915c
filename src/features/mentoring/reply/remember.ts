import { messageOf } from '../../../base/errors.ts';
import { warn } from '../../../base/terminal/output.ts';
import type { ApiClient } from '../../../exercism/api/client.ts';
import type { Conversation } from '../../../exercism/mentoring/conversation.ts';
import { solutionOf } from '../../../exercism/mentoring/find-solution.ts';
import type { Draft } from '../../review/draft.ts';
import { setLastDrafted } from '../../review/history/last-drafted.ts';
import { asSubmitted } from '../subject.ts';
import { KeptText } from './kept-text.ts';

/** The reply is on the site, so nothing that fails here may look as if it were not. */
export async function rememberSent(client: ApiClient, to: Conversation, text: string, draft?: Draft): Promise<void> {
  try {
    KeptText.markSent(to, text);
    const solution = asSubmitted(await solutionOf(client, to));
    if (!solution) return;
    setLastDrafted(solution.id, undefined);
    const [{ draftFor }, { recordReply }] = await Promise.all([
      import('../../review/draft.ts'),
      import('../../review/history/record.ts'),
    ]);
    await recordReply(draft ?? (await draftFor(solution, { quiet: true })), text, 'sent');
  } catch (error) {
    warn(`The reply is posted, but xr could not remember it: ${messageOf(error)}`);
  }
}
