import { messageOf, unableError, XrError } from '../../base/errors.ts';
import { errorTypeOf } from '../api/api-errors.ts';
import type { ApiClient } from '../api/client.ts';
import { contentOf } from '../api/site-routes.ts';
import type { HttpResponse } from '../api/transport.ts';
import type { Conversation } from './conversation.ts';
import { requestLost } from './lock.ts';
import { type Arrival, isSameText, presentIn, readBack, recordArrival } from './read-back.ts';
import { attempts, locks } from './records.ts';

/**
 * Posts a reply, which starts the discussion if `to` is a request. It is sent once. The attempt is on record before
 * it leaves, and stays there until its fate is known, so that a later run reads back too.
 */
export async function sendReply(client: ApiClient, to: Conversation, text: string): Promise<Arrival> {
  const key = `${to.uuid}-${Date.now()}`;
  attempts.set(key, { to, text, before: await presentIn(client, to) });
  let reply: HttpResponse | undefined;
  try {
    reply = await post(client, to, text);
    const discussion = discussionIn(reply, to);
    recordArrival(to, discussion);
    for (const [other, attempt] of attempts.entries()) if (attempt.to.uuid === to.uuid) attempts.delete(other);
    return { discussion, text };
  } catch (error) {
    const isRefused = reply ? isRefusal(reply) : error instanceof XrError && error.code === 'rate_limited';
    if (isRefused) attempts.delete(key);
    // A start is also refused if an earlier try has arrived in the meantime.
    const arrivals = await readBack(client, to).catch(() => undefined);
    const arrival = arrivals?.find((arrived) => isSameText(arrived.text, text));
    if (arrival) return arrival;
    throw isRefused ? error : fateUnknown(error, to, arrivals !== undefined);
  }
}

function post(client: ApiClient, to: Conversation, content: string): Promise<HttpResponse> {
  if (to.kind === 'discussion')
    return client.write(client.siteEndpoint(`mentoring/discussions/${to.uuid}/posts`), {
      method: 'POST',
      json: { content },
    });
  const json = { mentor_request_uuid: to.uuid, iteration_idx: locks.get(to.uuid)?.question.iteration, content };
  return client.write(client.siteEndpoint('mentoring/discussions'), { method: 'POST', json });
}

function discussionIn(reply: HttpResponse, to: Conversation): string {
  if (to.kind === 'request' && /^mentor_request_(locked|not_found)$/.test(errorTypeOf(reply) ?? ''))
    throw requestLost(to);
  const content = contentOf(reply, { what: 'your post', verb: 'send', page: to.url });
  if (to.kind === 'request') return content.at('discussion.id').id();
  content.at('item.uuid').text();
  return to.uuid;
}

// 408 and 499 are a gateway's words for a time-out.
function isRefusal({ status }: HttpResponse): boolean {
  return status >= 400 && status < 499 && status !== 408;
}

function fateUnknown(cause: unknown, { url }: Conversation, hasLooked: boolean): XrError {
  const state = hasLooked ? `Your reply is not on the site yet (${url}).` : `Your reply may have arrived: see ${url}`;
  const code = cause instanceof XrError ? cause.code : 'network';
  return unableError(code, `${messageOf(cause)}\n${state}\nIt is safe to try again: xr looks for it before it sends.`);
}
