import { SITE } from '../../../exercism/api/site-routes.ts';
import { describeQuestion } from './posts.ts';
import { type Answer, bare, type Call, inSeconds, paged, type Route, refusal, studentPath, success } from './route.ts';
import { LOCK_MS, MENTOR, type Site, type StoredRequest, titleFromSlug } from './site.ts';

const MAX_LOCKS = 4;

/** The queue, and the locks on its requests. */
export const REQUEST_ROUTES: Route[] = [
  { pattern: /^GET \/v2\/mentoring\/requests$/, answer: listQueue },
  { pattern: /^GET \/v2\/mentoring\/requests\/exercises$/, answer: listExercises },
  { pattern: /^GET \/v2\/mentoring\/tracks\/mentored$/, answer: listTracks },
  { pattern: /^PATCH \/v2\/mentoring\/requests\/([\w-]+)\/lock$/, answer: withRequest(lock) },
  { pattern: /^PATCH \/v2\/mentoring\/requests\/([\w-]+)\/extend_lock$/, answer: withRequest(extendLock) },
];

function waiting(site: Site, track?: string | null): StoredRequest[] {
  return site.requests
    .filter((request) => site.isOpenToMentor(request) && !request.solution.isOwn)
    .filter(({ solution }) => !track || solution.track === track)
    .sort((a, b) => a.askedAt - b.askedAt);
}

function listQueue({ site, query }: Call): Answer {
  const [track, exercise] = [query.get('track_slug'), query.get('exercise_slug')];
  // An exercise without a track filters nothing, and even lifts the restriction to mentored tracks.
  const scoped = waiting(site, track).filter(({ solution }) =>
    track ? !exercise || solution.exercise === exercise : exercise || mentored(site).includes(solution.track),
  );
  const found = scoped.filter(({ solution }) => solution.handle.includes(query.get('criteria') ?? ''));
  if (query.get('order') === 'recent') found.reverse();
  const results = found.map((request) => describeRequest(request, site));
  return paged(results, query, 25, { unscoped_total: scoped.length });
}

function describeRequest({ uuid, solution, askedAt }: StoredRequest, site: Site): object {
  const earlier = site.discussions.filter(({ request }) => request.solution.handle === solution.handle);
  return {
    uuid,
    url: `${SITE}/mentoring/requests/${uuid}`,
    solution: { uuid: solution.id },
    track: { title: titleFromSlug(solution.track) },
    exercise: { title: solution.title },
    student: { handle: solution.handle },
    updated_at: inSeconds(askedAt),
    have_mentored_previously: earlier.some(({ mentor }) => mentor === MENTOR),
    is_favorited: false,
    status: earlier.length === 0 ? 'First timer' : null,
    tooltip_url: studentPath(solution.handle, solution.track),
  };
}

function listExercises({ site, query }: Call): Answer {
  const track = query.get('track_slug');
  const solutions = [...site.solutions.values()].filter((solution) => solution.track === track);
  if (solutions.length === 0) return bare(404);
  const titles = new Map(solutions.map(({ exercise, title }) => [exercise, title]));
  const count = (slug: string): number =>
    waiting(site, track).filter(({ solution }) => solution.exercise === slug).length;
  return success([...titles].map(([slug, title]) => ({ slug, title, count: count(slug), completed_by_mentor: false })));
}

function mentored(site: Site): string[] {
  return site.mentoredTracks ?? site.tracks();
}

function listTracks({ site }: Call): Answer {
  const tracks = mentored(site).map((slug) => ({
    slug,
    title: titleFromSlug(slug),
    num_solutions_queued: waiting(site, slug).length,
    median_wait_time: null,
  }));
  return success({ tracks });
}

function withRequest(answer: (request: StoredRequest, site: Site) => Answer): Route['answer'] {
  return ({ site, parts }) => {
    const request = site.requests.find(({ uuid }) => uuid === parts[0]);
    return request ? answer(request, site) : refusal(404, 'mentor_request_not_found');
  };
}

function lock(request: StoredRequest, site: Site): Answer {
  const held = site.requests.flatMap((other) => site.locksOn(other)).filter(({ mentor }) => mentor === MENTOR);
  if (!site.isOpenToMentor(request) || held.length >= MAX_LOCKS) return bare(500);
  site.lock(request, MENTOR);
  return success({
    request: {
      uuid: request.uuid,
      is_locked: true,
      locked_until: new Date(site.locksOn(request)[0]?.until ?? 0).toISOString(),
      student: { handle: request.solution.handle },
      track: { title: titleFromSlug(request.solution.track) },
      comment: describeQuestion(request, request.solution.iterations),
    },
  });
}

/** It extends whoever's lock is there. */
function extendLock(request: StoredRequest, site: Site): Answer {
  const [first] = site.locksOn(request);
  if (!first) return bare(500);
  if (first.until < site.now()) return { status: 422, json: { error: 'Lock has expired' } };
  first.until = site.now() + LOCK_MS;
  return success({ mentor_request_lock: { locked_until: new Date(first.until).toISOString() } });
}
