import type { Conversation } from '../../exercism/mentoring/conversation.ts';
import { discussionLinks } from '../../exercism/mentoring/records.ts';
import { setLastShown } from '../../workspace/last-shown.ts';
import type { Draft } from '../review/draft.ts';
import { setLastDrafted } from '../review/history/last-drafted.ts';
import { nameOf } from './display.ts';

/** Whatever shows a student calls this, so that a later `xr reply` knows whom and which iteration it is about. */
export function noteShown(conversation: Conversation, draft?: Draft): void {
  const solution =
    conversation.kind === 'request' ? conversation.solution : discussionLinks.get(conversation.uuid)?.solution;
  setLastShown({ name: nameOf(conversation), solution, address: conversation.url });
  if (draft) setLastDrafted(draft.evidence.solution.id, draft.evidence.iteration);
}
