import { SITE } from '../../../exercism/api/site-routes.ts';
import { GHOST } from '../../../exercism/mentoring/conversation.ts';
import { addPost, deletePost, editPost, listPosts } from './posts.ts';
import {
  type Answer,
  bare,
  type Call,
  faultOfPost,
  inSeconds,
  paged,
  type Route,
  refusal,
  studentPath,
  success,
} from './route.ts';
import { MENTOR, type StoredDiscussion, titleFromSlug } from './site.ts';

type Act = (discussion: StoredDiscussion, call: Call) => Answer;

/** The inbox, and what happens within a discussion. */
export const DISCUSSION_ROUTES: Route[] = [
  { pattern: /^GET \/v2\/mentoring\/discussions$/, answer: listInbox },
  { pattern: /^POST \/v2\/mentoring\/discussions$/, answer: start },
  { pattern: /^PATCH \/v2\/mentoring\/discussions\/([\w-]+)\/finish$/, answer: finish },
  within('GET', 'posts', listPosts),
  within('POST', 'posts', addPost),
  within('PATCH', 'posts/([\\w-]+)', editPost),
  within('DELETE', 'posts/([\\w-]+)', deletePost),
  within('PATCH', 'mark_as_nothing_to_do', (discussion, { site }) => {
    site.passTurn(discussion, 'awaiting_student');
    return success({ id: discussion.uuid });
  }),
];

function within(method: string, path: string, act: Act): Route {
  return {
    pattern: new RegExp(`^${method} /v2/mentoring/discussions/([\\w-]+)/${path}$`),
    answer: (call) => {
      const discussion = call.site.discussions.find(({ uuid }) => uuid === call.parts[0]);
      if (!discussion) return refusal(404, 'mentor_discussion_not_found');
      return discussion.mentor === MENTOR ? act(discussion, call) : refusal(403, 'mentor_discussion_not_accessible');
    },
  };
}

function groupOf({ status }: StoredDiscussion): string {
  return status.startsWith('awaiting_') ? status : 'finished';
}

function listInbox({ site, query }: Call): Answer {
  const { status = '', track_slug: track, student, criteria = '', exclude_uuid, order } = Object.fromEntries(query);
  if (!['awaiting_mentor', 'awaiting_student', 'finished', 'all'].includes(status))
    return refusal(400, 'invalid_discussion_status');
  const isKnownStudent = student === GHOST || [...site.solutions.values()].some(({ handle }) => handle === student);
  const found = site.discussions
    .filter((discussion) => status === 'all' || groupOf(discussion) === status)
    .filter(({ uuid, mentor }) => mentor === MENTOR && uuid !== exclude_uuid)
    .filter(({ request: { solution } }) => !track || solution.track === track)
    .filter(({ request: { solution } }) => !isKnownStudent || solution.handle === student)
    .filter(({ request: { solution } }) => solution.handle.includes(criteria) || solution.title.includes(criteria))
    .sort((a, b) => a.updatedAt - b.updatedAt);
  return paged((order === 'oldest' ? found : found.reverse()).map(describe), query, 10);
}

function describe(discussion: StoredDiscussion): object {
  const { uuid, status, request, posts, createdAt, updatedAt, finishedAt } = discussion;
  const { track, title, handle, isAnonymous, iterations } = request.solution;
  return {
    uuid,
    status,
    is_finished: groupOf(discussion) === 'finished',
    finished_at: finishedAt ? new Date(finishedAt).toISOString() : null,
    finished_by: finishedAt ? 'mentor' : null,
    track: { title: titleFromSlug(track) },
    exercise: { title },
    student: { handle: isAnonymous ? 'anonymous' : handle, is_favorited: false },
    mentor: { handle: MENTOR },
    created_at: inSeconds(createdAt),
    updated_at: inSeconds(updatedAt),
    is_unread: true,
    posts_count: posts.length,
    iterations_count: iterations,
    links: { self: `${SITE}/mentoring/discussions/${uuid}`, tooltip_url: studentPath(handle, track) },
  };
}

/** It needs no lock, and takes any iteration that exists. */
function start({ site, body }: Call): Answer {
  const request = site.requests.find(({ uuid }) => uuid === body.mentor_request_uuid);
  if (!request) return refusal(404, 'mentor_request_not_found');
  if (request.solution.isOwn) return refusal(400, 'student_cannot_mentor_themselves');
  if (!site.isOpenToMentor(request)) return refusal(400, 'mentor_request_locked');
  const iteration = Number(body.iteration_idx);
  if (!(Number.isInteger(iteration) && iteration >= 1 && iteration <= request.solution.iterations)) return bare(404);
  const fault = faultOfPost(body.content);
  if (fault) return fault;
  const { uuid } = site.start(request, String(body.content), MENTOR, iteration);
  const links = { self: `${SITE}/mentoring/discussions/${uuid}` };
  return success({ discussion: { id: uuid, is_finished: false, links } });
}

function finish({ site, parts }: Call): Answer {
  const discussion = site.discussions.find(({ uuid, mentor }) => uuid === parts[0] && mentor === MENTOR);
  if (!discussion) return bare(500);
  if (discussion.status !== 'finished')
    Object.assign(discussion, { status: 'mentor_finished', finishedAt: site.now(), updatedAt: site.now() });
  const student = { handle: discussion.request.solution.handle };
  return success({ discussion: { id: discussion.uuid, is_finished: true, student } });
}
