import { digest } from '../../../base/text/digest.ts';
import { SITE } from '../../../exercism/api/site-routes.ts';
import { type Answer, type Call, type Route, refusal, success } from './route.ts';
import { MENTOR, type Site, type StoredSolution, titleFromSlug } from './site.ts';

/** The routes of the official client. */
export const DOWNLOAD_ROUTES: Route[] = [
  { pattern: /^GET \/v1\/ping$/, isPublic: true, answer: () => success({ status: { website: true } }) },
  { pattern: /^GET \/v1\/validate_token$/, answer: () => success({ status: { token: 'valid' } }) },
  { pattern: /^GET \/v1\/solutions\/(\w+)$/, answer: withSolution(describe) },
  { pattern: /^GET \/v1\/solutions\/(\w+)\/files\/(.*)$/, answer: withSolution(serveFile) },
];

function withSolution(answer: (solution: StoredSolution, call: Call) => Answer): Route['answer'] {
  return (call) => {
    const solution = call.site.solutions.get(call.parts[0] ?? '');
    if (!solution) return refusal(404, 'solution_not_found');
    return isVisible(solution, call.site) ? answer(solution, call) : refusal(403, 'solution_not_accessible');
  };
}

/** One that was only submitted counts as waiting for a mentor, so that a download needs no request. */
function isVisible(solution: StoredSolution, site: Site): boolean {
  const requests = site.requests.filter((request) => request.solution === solution);
  const isMentored = site.discussions.some(({ request, mentor }) => requests.includes(request) && mentor === MENTOR);
  if (solution.isOwn || isMentored || requests.some(({ isPending }) => isPending)) return true;
  return solution.published ? !solution.published.withdrawn : requests.length === 0;
}

function describe(solution: StoredSolution, { site }: Call): Answer {
  const { id, track, exercise, handle, isOwn, isAnonymous, submittedAt, files } = solution;
  return success({
    solution: {
      id,
      url: pageOf(solution, site),
      user: { handle: isAnonymous ? `anonymous-${digest(id)}` : handle, is_requester: isOwn ?? false },
      exercise: { id: exercise, track: { id: track, language: titleFromSlug(track) } },
      file_download_base_url: `${site.api}/solutions/${id}/files/`,
      files: Object.keys(files),
      submission: submittedAt ? { submitted_at: submittedAt } : null,
    },
  });
}

/** The mentor's oldest discussion, even if a new request is waiting. */
function pageOf(solution: StoredSolution, site: Site): string | null {
  const discussion = site.discussions.find(({ request, mentor }) => request.solution === solution && mentor === MENTOR);
  if (discussion) return `${SITE}/mentoring/discussions/${discussion.uuid}`;
  const pending = site.requests.find((request) => request.solution === solution && request.isPending);
  if (pending) return `${SITE}/mentoring/requests/${pending.uuid}`;
  return solution.published ? publicPageOf(solution) : null;
}

export function publicPageOf({ track, exercise, handle }: StoredSolution): string {
  return `${SITE}/tracks/${track}/exercises/${exercise}/solutions/${handle}`;
}

function serveFile({ files }: StoredSolution, { parts: [, name = ''] }: Call): Answer {
  const text = files[name];
  return text === null || text === undefined ? refusal(404, 'file_not_found') : { status: 200, text };
}
