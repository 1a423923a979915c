import type { ApiClient } from '../api/client.ts';
import { contentOf } from '../api/site-routes.ts';
import { ANONYMOUS, type Conversation, type Discussion } from './conversation.ts';
import { recentDiscussionsWith } from './inbox.ts';

export interface Student {
  /** Such as "she/her". */
  pronouns?: string;
  /** What they hope to get from this track. */
  aims?: string;
  /** The mentor's other discussions with them, the latest first. Only the last few are listed. */
  earlier: Discussion[];
  earlierCount: number;
}

/**
 * What the site tells a mentor about a student. It would tell the same of one who chose to be anonymous, so it is asked
 * only if that is ruled out. The queue shows every handle: for a request, only `servedHandle`, the download's, tells.
 */
export async function studentIn(
  client: ApiClient,
  conversation: Conversation,
  servedHandle: string | undefined,
): Promise<Student | undefined> {
  const { kind, student: handle, track, uuid, url } = conversation;
  const isHidden = handle === ANONYMOUS || servedHandle?.startsWith(`${ANONYMOUS}-`);
  if (isHidden || (kind === 'request' && !servedHandle)) return undefined;
  const address = client.siteEndpoint(`mentoring/students/${encodeURIComponent(handle)}`, { track_slug: track });
  const student = contentOf(await client.get(address), { what: 'the student', page: url }).at('student');
  const count = student.at('num_discussions_with_mentor').optional()?.count() ?? 0;
  const earlierCount = Math.max(0, count - Number(kind === 'discussion'));
  const discussions = earlierCount > 0 ? await recentDiscussionsWith(client, handle) : [];
  const pronouns = student.at('pronouns').optional()?.list() ?? [];
  return {
    pronouns:
      pronouns
        .flatMap((word) => word.optional()?.text() || [])
        .slice(0, 2)
        .join('/') || undefined,
    aims: student.at('track_objectives').optional()?.text().trim() || undefined,
    earlier: discussions.filter((discussion) => discussion.uuid !== uuid),
    earlierCount,
  };
}
