import { SITE } from '../../../exercism/api/site-routes.ts';
import { type Answer, type Call, inSeconds, paged, type Route, refusal, success } from './route.ts';
import { MENTOR } from './site.ts';

/** What the site tells about a student, and the notifications that students cause. */
export const STUDENT_ROUTES: Route[] = [
  { pattern: /^GET \/v2\/mentoring\/students\/([^/]+)$/, answer: describeStudent },
  { pattern: /^GET \/v2\/notifications$/, answer: listNotifications },
  { pattern: /^PATCH \/v2\/notifications\/mark_batch_as_read$/, answer: markAsRead },
];

/** It ignores that a student chose to be anonymous. */
function describeStudent({ site, parts: [handle = ''], query }: Call): Answer {
  if (![...site.solutions.values()].some((solution) => solution.handle === handle))
    return refusal(400, 'invalid_mentor_student_relationship');
  const { pronouns = null, aims = '' } = site.profiles.get(handle) ?? {};
  const discussions = site.discussions.filter(({ request }) => request.solution.handle === handle);
  return success({
    student: {
      handle,
      pronouns,
      track_objectives: query.has('track_slug') ? aims : '',
      num_total_discussions: discussions.length,
      num_discussions_with_mentor: discussions.filter(({ mentor }) => mentor === MENTOR).length,
    },
  });
}

function listNotifications({ site, query }: Call): Answer {
  const all = site.notifications.toReversed();
  if (query.get('order') === 'unread_first') all.sort((a, b) => Number(a.isRead) - Number(b.isRead));
  const results = all.map(({ uuid, discussion, isRead, at }) => ({
    uuid,
    url: `${SITE}/mentoring/discussions/${discussion}`,
    text: 'Your student has replied',
    is_read: isRead,
    created_at: inSeconds(at),
  }));
  const unread = all.filter(({ isRead }) => !isRead).length;
  return paged(results, query, Number(query.get('per_page') ?? 5), { unread_count: unread });
}

function markAsRead({ site, body: { uuids } }: Call): Answer {
  for (const notification of site.notifications)
    if (Array.isArray(uuids) && uuids.includes(notification.uuid)) notification.isRead = true;
  return success({});
}
