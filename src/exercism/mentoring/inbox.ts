import { unableError } from '../../base/errors.ts';
import { errorTypeOf } from '../api/api-errors.ts';
import type { ApiClient } from '../api/client.ts';
import { contentOf, type JsonField, resultsOf, SITE } from '../api/site-routes.ts';
import { ANONYMOUS, type Conversation, type Discussion, GHOST, type Post, pageOf, readPost } from './conversation.ts';
import { discussionLinks, seenRequests } from './records.ts';
import { exerciseTitleOf, slugsOf } from './slugs.ts';

const INBOX = { what: 'the inbox', page: `${SITE}/mentoring/inbox` };
const PAGE_SIZE = 10;

/** The discussions in which it is the mentor's turn, the longest waiting first. */
export function awaitingMentor(client: ApiClient, track?: string): AsyncGenerator<Discussion> {
  return discussionsIn(client, 'awaiting_mentor', track);
}

export type InboxStatus = 'awaiting_mentor' | 'awaiting_student' | 'finished';

/** Open discussions come with the longest waiting first, and finished ones with the latest first. */
export async function* discussionsIn(
  client: ApiClient,
  status: InboxStatus,
  track?: string,
): AsyncGenerator<Discussion> {
  const order = status === 'finished' ? undefined : 'oldest';
  for await (const result of results(client, { status, order, track_slug: track }))
    yield await readDiscussion(client, result);
}

/** The first page of the mentor's discussions with one student, the latest first. */
export async function recentDiscussionsWith(client: ApiClient, student: string, track?: string): Promise<Discussion[]> {
  const found: Discussion[] = [];
  let seen = 0;
  for await (const result of results(client, { status: 'all', student, track_slug: track })) {
    // A handle that the site does not know filters nothing, and a hidden discussion stays hidden.
    if (isSameHandle(result.at('student.handle').text(), student)) found.push(await readDiscussion(client, result));
    if (++seen === PAGE_SIZE) break;
  }
  return found;
}

/** No route reads one discussion, so this searches the inbox, by the student's handle where that is known. */
export async function requireDiscussion(client: ApiClient, uuid: string): Promise<Discussion> {
  // Asking for the posts first also spares a long search for a discussion that is not the mentor's.
  const author = (await postsOf(client, uuid)).find(({ byStudent }) => byStudent)?.author;
  const student = author ?? seenRequests.get(discussionLinks.get(uuid)?.request ?? uuid)?.student;
  const searches = [
    ...(student ? [student, GHOST].map((handle) => ({ status: 'all', student: handle })) : []),
    // The latest come first in the whole inbox, where one that has waited long may lie many pages down.
    ...['awaiting_mentor', 'awaiting_student', 'finished'].map((status) => ({ status })),
  ];
  for (const query of searches) {
    for await (const result of results(client, query))
      if (result.at('uuid').id() === uuid) return readDiscussion(client, result);
  }
  const page = pageOf({ kind: 'discussion', uuid });
  throw unableError('mentor_discussion_not_found', `That discussion is not in your inbox. Open ${page} instead.`);
}

/**
 * The mentor's discussions on one exercise that may be with one student, the latest first.
 * For a handle that is hidden, or that the site does not know, those are all on the exercise.
 */
export async function discussionsWith(
  client: ApiClient,
  { student, track, exercise }: Pick<Conversation, 'student' | 'track' | 'exercise'>,
): Promise<Discussion[]> {
  const found: Discussion[] = [];
  const criteria = await exerciseTitleOf(client, track, exercise, INBOX);
  const query = { status: 'all', track_slug: track, criteria, student: student === ANONYMOUS ? undefined : student };
  for await (const result of results(client, query)) {
    const discussion = await readDiscussion(client, result);
    if (discussion.track === track && discussion.exercise === exercise) found.push(discussion);
  }
  return found;
}

/** Two hidden handles, or two of the ghost's solutions, need not be one student's. */
export function isSameHandle(one: string, other: string | undefined): boolean {
  return one !== ANONYMOUS && one !== GHOST && one.toLowerCase() === other?.toLowerCase();
}

/** The student's question first, unless it is blank, and then the oldest first. */
export async function postsOf(client: ApiClient, uuid: string): Promise<Post[]> {
  const page = pageOf({ kind: 'discussion', uuid });
  const reply = await client.get(client.siteEndpoint(`mentoring/discussions/${uuid}/posts`));
  const type = errorTypeOf(reply);
  if (type === 'mentor_discussion_not_found')
    throw unableError(type, `Exercism has no such discussion. Check the address: ${page}`);
  if (type === 'mentor_discussion_not_accessible')
    throw unableError(type, `${page} is another mentor's discussion. Check that the token is of your own account.`);
  return contentOf(reply, { what: 'the discussion', page }).at('items').list().map(readPost);
}

function results(client: ApiClient, query: Record<string, string | undefined>): AsyncGenerator<JsonField> {
  return resultsOf(client, client.siteEndpoint('mentoring/discussions', query), INBOX);
}

async function readDiscussion(client: ApiClient, result: JsonField): Promise<Discussion> {
  const address = { kind: 'discussion', uuid: result.at('uuid').id() } as const;
  const exerciseTitle = result.at('exercise.title').text();
  const status = result.at('status').text();
  return {
    ...address,
    url: pageOf(address),
    student: result.at('student.handle').text(),
    ...(await slugsOf(client, result.at('links.tooltip_url'), exerciseTitle, INBOX)),
    exerciseTitle,
    status,
    isFinished: !status.startsWith('awaiting_'),
    createdAt: result.at('created_at').time(),
    updatedAt: result.at('updated_at').time(),
    postCount: result.at('posts_count').count(),
    iterationCount: result.at('iterations_count').count(),
  };
}
