import { progress } from '../../../base/terminal/output.ts';
import type { ApiClient } from '../../../exercism/api/client.ts';
import type { Conversation, Post } from '../../../exercism/mentoring/conversation.ts';
import { solutionOf, unknownSolution } from '../../../exercism/mentoring/find-solution.ts';
import { awaitingMentor } from '../../../exercism/mentoring/inbox.ts';
import { waitingRequests } from '../../../exercism/mentoring/queue.ts';
import type { TestResult } from '../../../run/result.ts';
import { type FetchedAhead, fetchAhead } from '../../../target/download/ahead.ts';
import { nameOf } from '../display.ts';
import type { RunOptions } from '../reply/first-draft.ts';
import { readablePosts } from '../subject.ts';

export interface NextOptions extends RunOptions {
  track?: string;
}

/** What a screen needs, gathered without touching the workspace or the default target. */
export interface Prepared {
  conversation: Conversation;
  posts: Post[];
  /** When the site was asked. */
  at: number;
  fetched?: FetchedAhead;
  /** Only if the tests ran ahead. Its warnings have not been shown. */
  result?: TestResult;
  /** Why there is no download. */
  failure?: unknown;
}

/** A discussion that has moved on since it was shown counts as new. */
export function turnOf(conversation: Conversation): string {
  if (conversation.kind === 'request') return conversation.uuid;
  return `${conversation.uuid} ${conversation.postCount} ${conversation.iterationCount}`;
}

/** The oldest discussion that awaits the mentor, else the oldest request. */
export async function findNext(
  client: ApiClient,
  shown: Set<string>,
  track?: string,
): Promise<Conversation | undefined> {
  if (!client.isAhead) progress('Asking Exercism');
  for (const list of [awaitingMentor(client, track), waitingRequests(client, { track })])
    for await (const conversation of list) if (!shown.has(turnOf(conversation))) return conversation;
  return undefined;
}

/** Reads the thread, and downloads the solution. */
export async function prepare(client: ApiClient, conversation: Conversation): Promise<Prepared> {
  if (!client.isAhead) progress(`Downloading ${nameOf(conversation)}`);
  const prepared: Prepared = { conversation, at: Date.now(), posts: await readablePosts(client, conversation) };
  try {
    const uuid = await solutionOf(client, conversation);
    if (!uuid) throw unknownSolution(conversation);
    return { ...prepared, fetched: await fetchAhead(uuid, client) };
  } catch (failure) {
    return { ...prepared, failure };
  }
}
