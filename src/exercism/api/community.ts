import { isWebPage } from './api-errors.ts';
import type { ApiClient } from './client.ts';
import { contentOf, SITE } from './site-routes.ts';

export interface CommunitySolution {
  uuid: string;
  handle: string;
  /** Its page. */
  url: string;
  /** How the published iteration fares with today's tests: `passed`, `failed`, `not_queued` and others. */
  testsStatus: string;
  isOutOfDate: boolean;
}

/** The first page of an exercise's published solutions, most popular first. It needs no token. */
export async function communitySolutions(
  client: ApiClient,
  track: string,
  exercise: string,
): Promise<CommunitySolution[]> {
  const path = `tracks/${track}/exercises/${exercise}`;
  const reply = await client.get(client.siteEndpoint(`${path}/community_solutions`, { order: 'most_popular' }));
  if (reply.status === 404 && !isWebPage(reply)) return [];
  const content = contentOf(reply, { what: "the community's solutions", page: `${SITE}/${path}/solutions` });
  return content
    .at('results')
    .list()
    .map((result) => ({
      uuid: result.at('uuid').id(),
      handle: result.at('author.handle').text(),
      url: result.at('links.public_url').text(),
      testsStatus: result.at('published_iteration_head_tests_status').text(),
      isOutOfDate: result.at('is_out_of_date').isTrue(),
    }));
}
