import { usageError } from '../../../base/errors.ts';
import { openClient } from '../../../exercism/api/client.ts';
import { mentoringAddress } from '../../../exercism/mentoring/address.ts';
import { checkLength } from '../../../exercism/mentoring/post-size.ts';
import { resolveConversation } from '../subject.ts';
import { isAttended } from '../terminal.ts';
import { impliedTarget } from './addressee.ts';
import { firstDraft, type RunOptions } from './first-draft.ts';
import { KeptText } from './kept-text.ts';
import { replyTo } from './reply-to.ts';

export interface ReplyOptions extends RunOptions {
  file?: string;
  yes?: boolean;
  finish?: boolean;
}

/** `xr reply`. xr's own draft can leave only by way of the editor and a question. */
export async function reply(target: string | undefined, options: ReplyOptions): Promise<void> {
  const { file, yes, finish } = options;
  if (!isAttended() && !(file && yes))
    throw usageError(
      'usage',
      'Without a terminal, xr reply needs both the text and your consent: xr reply --file FILE --yes',
    );
  if (yes && !file) throw usageError('usage', '--yes needs --file: xr does not send a draft that you have not seen.');
  const given = file ? KeptText.copyOf(file) : undefined;
  const run = async (): Promise<void> => {
    if (given) checkLength(given.read());
    const client = await openClient();
    const conversation = await resolveConversation(client, target ?? (await impliedTarget()));
    const isNamed = mentoringAddress(target ?? '')?.kind === 'discussion';
    await replyTo(client, conversation, {
      given,
      redraft: () => firstDraft(client, conversation, options),
      yes,
      finish,
      isNamed,
    });
  };
  await (given ? given.namedInErrors(run) : run());
}
