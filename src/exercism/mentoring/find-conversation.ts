import { usageError } from '../../base/errors.ts';
import { harmlessLine } from '../../base/text/harmless.ts';
import type { Solution } from '../../workspace/solution.ts';
import { asUuid } from '../../workspace/uuid.ts';
import type { ApiClient } from '../api/client.ts';
import type { MentoringAddress } from './address.ts';
import { confirmedSolutionOf, ownershipOf, updateLink } from './confirm-link.ts';
import { ANONYMOUS, type Conversation, type Discussion, GHOST, type MentoringRequest } from './conversation.ts';
import { requireRequest } from './find-solution.ts';
import { discussionsWith, requireDiscussion } from './inbox.ts';
import { requestOn } from './queue.ts';
import { discussionLinks, seenRequests } from './records.ts';

type Facts = Pick<MentoringRequest, 'solution' | 'student' | 'track' | 'exercise'>;

/** What an address leads to. A request that the mentor has answered leads to its discussion. */
export async function conversationAt(client: ApiClient, { kind, uuid }: MentoringAddress): Promise<Conversation> {
  if (kind === 'discussion') return requireDiscussion(client, uuid);
  const request = await requireRequest(client, uuid);
  const discussions = await discussionsOn(client, request);
  const started = discussions.find((discussion) => discussionLinks.get(discussion.uuid)?.request === uuid);
  if (started) return started;
  const later = discussions.findLast((discussion) => mayAnswer(discussion, request));
  return later && (await requestOn(client, request))?.uuid !== uuid ? later : request;
}

/**
 * Where a reply about a solution belongs: an open discussion, else a waiting request, else whatever came last.
 * So the request may have gone to another mentor, and the discussion may be finished.
 */
export async function conversationOn(client: ApiClient, solution: Solution): Promise<Conversation> {
  const { track, exercise, handle = ANONYMOUS } = solution;
  const name = `${solution.isOwn ? 'your own' : `${harmlessLine(handle)}'s`} ${track}/${exercise}`;
  const id = asUuid(solution.id);
  const lastRequest = seenRequests
    .values()
    .filter((request) => request.solution === id)
    .sort((a, b) => a.askedAt.localeCompare(b.askedAt))
    .at(-1);
  // Only the queue tells a hidden handle.
  const student = lastRequest?.student ?? (handle.startsWith(`${ANONYMOUS}-`) ? ANONYMOUS : handle);
  const found =
    id && !solution.isOwn && (await choose(client, { solution: id, student, track, exercise }, lastRequest));
  if (found) return found;
  if (id && !solution.isOwn && (await ownershipOf(client, id)).handle === GHOST) {
    const next = 'If they have asked again, that is about a new solution: see `xr queue` and `xr inbox`.';
    throw usageError('no_discussion', `This copy of ${name} is from before the student reset the track. ${next}`);
  }
  const problem = `You have no discussion on ${name}, and no request on it is open to you: it may be locked or taken by another mentor.`;
  throw usageError('no_discussion', `${problem} See \`xr queue\` and \`xr inbox\`.`);
}

async function choose(
  client: ApiClient,
  facts: Facts,
  lastRequest?: MentoringRequest,
): Promise<Conversation | undefined> {
  const discussions = await discussionsOn(client, facts);
  const open = discussions.find(({ isFinished }) => !isFinished);
  if (open) return open;
  const waiting = await requestOn(client, {
    ...facts,
    student: facts.student === ANONYMOUS ? undefined : facts.student,
  });
  if (waiting) return waiting;
  const isLost = lastRequest && !discussions.some((discussion) => mayAnswer(discussion, lastRequest));
  return isLost ? lastRequest : discussions[0];
}

function mayAnswer({ uuid, createdAt }: Discussion, request: MentoringRequest): boolean {
  const known = discussionLinks.get(uuid)?.request;
  return known ? known === request.uuid : Date.parse(createdAt) >= Date.parse(request.askedAt);
}

/** The discussions that are certainly on this solution, the latest first. */
async function discussionsOn(client: ApiClient, facts: Facts): Promise<Discussion[]> {
  const { solution } = facts;
  const discussions = await discussionsWith(client, facts);
  const doubtful = discussions.filter(({ uuid }) => !confirmedSolutionOf(uuid));
  if (doubtful.length > 0) {
    const ownership = await ownershipOf(client, solution);
    for (const discussion of doubtful) updateLink(discussion, solution, ownership, facts.student);
  }
  return discussions.filter(({ uuid }) => discussionLinks.get(uuid)?.solution === solution);
}
