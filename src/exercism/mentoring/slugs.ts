import { isWebPage } from '../api/api-errors.ts';
import type { ApiClient } from '../api/client.ts';
import { contentOf, isId, type JsonField, type Purpose } from '../api/site-routes.ts';

const slugsByTrack = new Map<string, Map<string, string>>();

/** The lists give titles. A track's slug is in the address of the student's tooltip, and an exercise's in a list. */
export async function slugsOf(
  client: ApiClient,
  tooltip: JsonField,
  title: string,
  purpose: Purpose,
): Promise<{ track: string; exercise: string }> {
  const track = new URLSearchParams(tooltip.text().split('?')[1]).get('track_slug');
  if (!isId(track)) return tooltip.refuse();
  return { track, exercise: (await slugsIn(client, track, purpose)).get(title) ?? guessSlug(title) };
}

export async function exerciseTitleOf(
  client: ApiClient,
  track: string,
  exercise: string,
  purpose: Purpose,
): Promise<string | undefined> {
  return [...(await slugsIn(client, track, purpose))].find(([, slug]) => slug === exercise)?.[0];
}

async function slugsIn(client: ApiClient, track: string, purpose: Purpose): Promise<Map<string, string>> {
  const slugs = slugsByTrack.get(track) ?? (await fetchSlugs(client, track, purpose));
  slugsByTrack.set(track, slugs);
  return slugs;
}

async function fetchSlugs(client: ApiClient, track: string, purpose: Purpose): Promise<Map<string, string>> {
  const reply = await client.get(client.siteEndpoint('mentoring/requests/exercises', { track_slug: track }));
  if (reply.status === 404 && !isWebPage(reply)) return new Map();
  const exercises = contentOf(reply, purpose).list();
  return new Map(exercises.map((exercise) => [exercise.at('title').text(), exercise.at('slug').id()]));
}

function guessSlug(title: string): string {
  const words = title.toLowerCase().replace(/['’]/g, '');
  return words.match(/[a-z0-9]+/g)?.join('-') ?? 'exercise';
}
