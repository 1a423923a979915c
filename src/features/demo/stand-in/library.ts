import { asObject } from '../../../workspace/solution.ts';
import { publicPageOf } from './downloads.ts';
import {
  type Answer,
  bare,
  blankRefusal,
  type Call,
  faultOfPost,
  isBlank,
  paged,
  type Route,
  refusal,
  success,
} from './route.ts';
import type { Site, StoredSolution } from './site.ts';

/** Published solutions, and the mentor's scratchpad. */
export const LIBRARY_ROUTES: Route[] = [
  {
    pattern: /^GET \/v2\/tracks\/([\w-]+)\/exercises\/([\w-]+)\/community_solutions$/,
    isPublic: true,
    answer: listCommunity,
  },
  { pattern: /^GET \/v2\/profiles\/([^/]+)\/solutions$/, answer: listProfile },
  { pattern: /^GET \/v2\/scratchpad\/mentoring:exercise\/([\w-]+):([\w-]+)$/, answer: readScratchpad },
  { pattern: /^PATCH \/v2\/scratchpad\/mentoring:exercise\/([\w-]+):([\w-]+)$/, answer: writeScratchpad },
];

/** The stand-in knows an exercise by having a solution to it. */
function solutionsTo(site: Site, [track, exercise]: string[]): StoredSolution[] {
  return [...site.solutions.values()].filter((solution) => solution.track === track && solution.exercise === exercise);
}

function listCommunity({ site, parts, query }: Call): Answer {
  const solutions = solutionsTo(site, parts);
  return solutions.length === 0 ? bare(404) : listPublished(solutions, query);
}

function listProfile({ site, parts, query }: Call): Answer {
  const published = [...site.solutions.values()].filter(
    (solution) => solution.handle === parts[0] && solution.published,
  );
  if (published.length === 0) return refusal(404, 'profile_not_found');
  const inTrack = published.filter(({ track }) => track === (query.get('track_slug') ?? track));
  return listPublished(inTrack, query);
}

function listPublished(solutions: StoredSolution[], query: URLSearchParams): Answer {
  const results = solutions
    .filter(({ published }) => published)
    .map((solution) => ({
      uuid: solution.id,
      author: { handle: solution.handle },
      num_stars: solution.published?.stars ?? 0,
      num_loc: null,
      num_iterations: solution.iterations,
      representation_num_published_solutions: 1,
      published_at: new Date(0).toISOString(),
      is_out_of_date: solution.published?.isOutOfDate ?? false,
      published_iteration_head_tests_status: solution.published?.testsStatus ?? 'passed',
      links: { public_url: publicPageOf(solution) },
    }))
    .sort((a, b) => b.num_stars - a.num_stars);
  return paged(results, query, 24);
}

function readScratchpad({ site, parts }: Call): Answer {
  if (solutionsTo(site, parts).length === 0) return refusal(404, 'scratchpad_page_not_found');
  return success({ scratchpad_page: { content_markdown: site.scratchpads.get(parts.join(':')) ?? null } });
}

function writeScratchpad(call: Call): Answer {
  const { site, parts, body } = call;
  const text = asObject(body.scratchpad_page).content_markdown;
  if (solutionsTo(site, parts).length === 0) return readScratchpad(call);
  const fault = isBlank(text) ? blankRefusal() : faultOfPost(text);
  if (fault) return fault;
  site.scratchpads.set(parts.join(':'), String(text));
  return readScratchpad(call);
}
