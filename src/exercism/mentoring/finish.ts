import { XrError } from '../../base/errors.ts';
import type { ApiClient } from '../api/client.ts';
import { contentOf } from '../api/site-routes.ts';
import { pageOf } from './conversation.ts';
import { requireDiscussion } from './inbox.ts';

/** Ends a discussion for good. The site tells the student each time, so a finished one is left alone. */
export async function finishDiscussion(client: ApiClient, uuid: string): Promise<void> {
  const isFinished = async (): Promise<boolean> => (await requireDiscussion(client, uuid)).isFinished;
  if (await isFinished()) return;
  try {
    const reply = await client.write(client.siteEndpoint(`mentoring/discussions/${uuid}/finish`), { method: 'PATCH' });
    const page = pageOf({ kind: 'discussion', uuid });
    contentOf(reply, { what: 'the discussion', verb: 'finish', page }).at('discussion.is_finished').flag();
  } catch (error) {
    if (!(error instanceof XrError && (await isFinished()))) throw error;
  }
}
