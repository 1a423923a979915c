import { type Answer, blankRefusal, type Call, faultOfPost, inSeconds, isBlank, refusal, success } from './route.ts';
import { MENTOR, type StoredDiscussion, type StoredPost, type StoredRequest } from './site.ts';

export function listPosts({ request, posts }: StoredDiscussion): Answer {
  const question = isBlank(request.question) ? [] : [describeQuestion(request, posts[0]?.iteration ?? 1)];
  return success({ items: [...question, ...posts.map(describePost)] });
}

/** A post that is sent twice appears twice, and a finished discussion still takes it. */
export function addPost(discussion: StoredDiscussion, { site, body }: Call): Answer {
  const fault = faultOfPost(body.content);
  return fault ?? success({ item: describePost(site.post(discussion, MENTOR, String(body.content))) });
}

export function editPost(discussion: StoredDiscussion, { site, parts, body }: Call): Answer {
  return withOwnPost(discussion, parts[1], (post) => {
    if (isBlank(body.content)) return blankRefusal();
    const fault = faultOfPost(body.content);
    if (fault) return fault;
    return success({ item: describePost(Object.assign(post, { content: body.content, at: site.now() })) });
  });
}

export function deletePost(discussion: StoredDiscussion, { parts }: Call): Answer {
  return withOwnPost(discussion, parts[1], (post) => {
    discussion.posts = discussion.posts.filter((other) => other !== post);
    return success({ item: describePost(post) });
  });
}

function withOwnPost({ posts }: StoredDiscussion, uuid: string | undefined, act: (post: StoredPost) => Answer): Answer {
  const post = posts.find((candidate) => candidate.uuid === uuid);
  if (!post) return refusal(404, 'mentor_discussion_post_not_found');
  return post.author === MENTOR ? act(post) : refusal(403, 'mentor_discussion_post_not_accessible');
}

export function describeQuestion({ solution, question, askedAt }: StoredRequest, iteration: number): object {
  return describePost({ uuid: 'request-comment', author: solution.handle, content: question, iteration, at: askedAt });
}

function describePost({ uuid, author, content, iteration, at }: StoredPost): object {
  return {
    uuid,
    iteration_idx: iteration,
    author_handle: author,
    by_student: author !== MENTOR,
    content_markdown: content,
    content_html: `<p>${content.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</p>`,
    updated_at: inSeconds(at),
    links: author === MENTOR ? { edit: `posts/${uuid}`, delete: `posts/${uuid}` } : {},
  };
}
