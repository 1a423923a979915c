import type { ApiClient } from '../api/client.ts';
import { contentOf } from '../api/site-routes.ts';
import type { Discussion, Post } from './conversation.ts';

/** Makes it the student's turn, without a post or a notification. */
export async function passTurn(client: ApiClient, { uuid, url }: Discussion): Promise<void> {
  const address = client.siteEndpoint(`mentoring/discussions/${uuid}/mark_as_nothing_to_do`);
  contentOf(await client.write(address, { method: 'PATCH' }), { what: 'the turn', verb: 'pass', page: url });
}

/** Replaces the text of one of the mentor's posts. Doing so twice does no harm. */
export async function editPost(
  client: ApiClient,
  { uuid, url }: Discussion,
  post: Post,
  content: string,
): Promise<void> {
  const address = client.siteEndpoint(`mentoring/discussions/${uuid}/posts/${encodeURIComponent(post.uuid)}`);
  const reply = await client.write(address, { method: 'PATCH', json: { content } });
  contentOf(reply, { what: 'your post', verb: 'change', page: url }).at('item.uuid').text();
}
