import type { ApiClient } from '../api/client.ts';
import { type JsonField, resultsOf, SITE } from '../api/site-routes.ts';
import { type MentoringRequest, pageOf } from './conversation.ts';
import { seenRequests } from './records.ts';
import { slugsOf } from './slugs.ts';

const QUEUE = { what: 'the queue', page: `${SITE}/mentoring/queue` };
// Ten pages: the queue of all tracks is too long for the rate limit.
const NEWEST_OF_ALL_TRACKS = 250;

export interface QueueFilter {
  /** By default, the tracks that the mentor mentors. */
  track?: string;
  exercise?: string;
  /** A part of a handle. */
  student?: string;
}

/** The waiting requests, oldest first. Each is recorded with its solution. */
export async function* waitingRequests(
  client: ApiClient,
  { track, exercise, student }: QueueFilter = {},
): AsyncGenerator<MentoringRequest> {
  // Given an exercise but no track, the site would list every request of every track.
  for await (const result of results(client, {
    track_slug: track,
    exercise_slug: track && exercise,
    criteria: student,
  })) {
    const request = await record(client, result);
    if (!exercise || request.exercise === exercise) yield request;
  }
}

/** The request with this uuid, if it is still waiting and no other mentor has locked it. */
export async function findRequest(client: ApiClient, uuid: string): Promise<MentoringRequest | undefined> {
  const isIt = (result: JsonField): boolean => result.at('uuid').id() === uuid;
  return (
    (await search(client, {}, isIt)) ??
    // An exercise without a track is the one way to look beyond the mentored tracks without naming each.
    search(client, { exercise_slug: 'any', order: 'recent' }, isIt, NEWEST_OF_ALL_TRACKS)
  );
}

/** The request that is waiting on a solution, unless another mentor has locked it. */
export async function requestOn(
  client: ApiClient,
  { solution, track, exercise, student }: { solution: string; track: string; exercise: string; student?: string },
): Promise<MentoringRequest | undefined> {
  const isIt = (result: JsonField): boolean => result.at('solution.uuid').id() === solution;
  // Naming a track changes the one that the site's queue opens on, so that comes second.
  const amongMentored = student ? await search(client, { criteria: student }, isIt) : undefined;
  return amongMentored ?? search(client, { track_slug: track, exercise_slug: exercise }, isIt);
}

type Query = Record<string, string | undefined>;

function results(client: ApiClient, query: Query): AsyncGenerator<JsonField> {
  return resultsOf(client, client.siteEndpoint('mentoring/requests', query), QUEUE);
}

async function search(
  client: ApiClient,
  query: Query,
  isIt: (result: JsonField) => boolean,
  atMost = Number.POSITIVE_INFINITY,
): Promise<MentoringRequest | undefined> {
  let seen = 0;
  for await (const result of results(client, query)) {
    if (isIt(result)) return record(client, result);
    if (++seen >= atMost) break;
  }
  return undefined;
}

async function record(client: ApiClient, result: JsonField): Promise<MentoringRequest> {
  const address = { kind: 'request', uuid: result.at('uuid').id() } as const;
  const exerciseTitle = result.at('exercise.title').text();
  const request = {
    ...address,
    url: pageOf(address),
    solution: result.at('solution.uuid').id(),
    student: result.at('student.handle').text(),
    ...(await slugsOf(client, result.at('tooltip_url'), exerciseTitle, QUEUE)),
    exerciseTitle,
    askedAt: result.at('updated_at').time(),
    isFirstTimer: result.at('status').optional() !== undefined,
    hasMentoredBefore: result.at('have_mentored_previously').isTrue(),
  };
  if (seenRequests.get(request.uuid)?.student !== request.student) seenRequests.set(request.uuid, request);
  return request;
}
