import { ApiClient, requireToken } from '../api/client.ts';
import { contentOf, SITE } from '../api/site-routes.ts';
import { mentoringAddress } from './address.ts';

const NOTIFICATIONS = { what: 'your notifications', page: `${SITE}/notifications` };
const ONE_BRIEF_TRY = { timeoutMs: 2000, retryPausesMs: [], waitsForRateLimit: false };

/**
 * The site marks a discussion's notifications as read only when its page is opened. This does so in the background,
 * and gives up without a word: a notification that stays unread does no harm.
 */
export function markNotificationsRead(discussion: string): void {
  markRead(discussion).catch(() => {});
}

async function markRead(discussion: string): Promise<void> {
  const client = new ApiClient(requireToken(), ONE_BRIEF_TRY);
  const reply = await client.get(client.siteEndpoint('notifications', { order: 'unread_first', per_page: '100' }));
  const uuids = contentOf(reply, NOTIFICATIONS)
    .at('results')
    .list()
    .filter((result) => !result.at('is_read').isTrue())
    .filter((result) => mentoringAddress(result.at('url').optional()?.text() ?? '')?.uuid === discussion)
    .map((result) => result.at('uuid').id());
  if (uuids.length > 0)
    await client.write(client.siteEndpoint('notifications/mark_batch_as_read'), { method: 'PATCH', json: { uuids } });
}
