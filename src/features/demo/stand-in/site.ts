import { createHash } from 'node:crypto';
import { GHOST } from '../../../exercism/mentoring/conversation.ts';

export const MENTOR = 'you';
const MINUTE_MS = 60_000;
export const LOCK_MS = 30 * MINUTE_MS;

export interface ServedSolution {
  /** 32 hex digits. */
  id: string;
  track: string;
  exercise: string;
  /** The exercise's, where it does not follow from the slug. */
  title?: string;
  handle: string;
  isOwn?: boolean;
  /** Only the queue tells the real handle. */
  isAnonymous?: boolean;
  submittedAt?: string;
  /** It is among the community's solutions. One that is `withdrawn` is still listed, but not served. */
  published?: { stars?: number; testsStatus?: string; isOutOfDate?: boolean; withdrawn?: boolean };
  /** By name. A file that is null is listed but not found. */
  files: Record<string, string | Buffer | null>;
}

export interface StoredSolution extends ServedSolution {
  title: string;
  iterations: number;
}

export interface StoredRequest {
  uuid: string;
  solution: StoredSolution;
  question: string;
  askedAt: number;
  isPending: boolean;
  locks: { mentor: string; until: number }[];
}

export interface StoredPost {
  uuid: string;
  author: string;
  content: string;
  iteration: number;
  at: number;
}

export interface StoredDiscussion {
  uuid: string;
  request: StoredRequest;
  mentor: string;
  status: string;
  posts: StoredPost[];
  createdAt: number;
  updatedAt: number;
  finishedAt?: number;
}

/** The stand-in's data, and the moves that change it. */
export class Site {
  api = '';
  isLimited = false;
  /** By default, every track that has a solution. */
  mentoredTracks?: string[];
  /** Moves the site's clock. */
  aheadMs = 0;
  readonly solutions = new Map<string, StoredSolution>();
  readonly requests: StoredRequest[] = [];
  readonly discussions: StoredDiscussion[] = [];
  /** By `track:exercise`. */
  readonly scratchpads = new Map<string, string>();
  /** By handle. */
  readonly profiles = new Map<string, { pronouns?: string[]; aims?: string }>();
  readonly notifications: { uuid: string; discussion: string; isRead: boolean; at: number }[] = [];
  private uuids = 0;

  now(): number {
    return Date.now() + this.aheadMs;
  }

  tracks(): string[] {
    return [...new Set([...this.solutions.values()].map(({ track }) => track))];
  }

  submit(served: ServedSolution): void {
    const known = this.solutions.get(served.id);
    const title = served.title ?? titleFromSlug(served.exercise);
    const solution = { ...served, title, iterations: (known?.iterations ?? 0) + 1 };
    this.solutions.set(served.id, solution);
    for (const request of this.requests) if (request.solution === known) request.solution = solution;
    for (const discussion of this.discussions)
      if (discussion.request.solution === solution) this.passTurn(discussion, 'awaiting_mentor');
  }

  /** The student asks for a mentor. */
  ask(solutionId: string, question: string, minutesAgo = 0): StoredRequest {
    const solution = this.solutions.get(solutionId);
    if (!solution) throw new Error(`The stand-in has no solution ${solutionId}.`);
    const askedAt = this.now() - minutesAgo * MINUTE_MS;
    const request = { uuid: this.newUuid(), solution, question, askedAt, isPending: true, locks: [] };
    this.requests.push(request);
    return request;
  }

  /** The student starts a track afresh. Their solutions pass to the ghost, and their waiting requests go. */
  resetTrack(handle: string, track: string): void {
    for (const solution of this.solutions.values()) {
      if (solution.handle !== handle || solution.track !== track) continue;
      Object.assign(solution, { handle: GHOST, isAnonymous: false });
      for (const request of this.requests) if (request.solution === solution) request.isPending = false;
    }
  }

  lock(request: StoredRequest, mentor: string): void {
    request.locks.push({ mentor, until: this.now() + LOCK_MS });
  }

  /** An expired lock holds until it is swept away, on the minute. */
  locksOn({ locks }: StoredRequest): StoredRequest['locks'] {
    return locks.filter(({ until }) => until >= this.now() - (this.now() % MINUTE_MS));
  }

  isOpenToMentor(request: StoredRequest): boolean {
    return request.isPending && this.locksOn(request).every(({ mentor }) => mentor === MENTOR);
  }

  start(request: StoredRequest, content: string, mentor: string = MENTOR, iteration?: number): StoredDiscussion {
    Object.assign(request, { isPending: false, locks: [] });
    const times = { createdAt: this.now(), updatedAt: this.now() };
    const discussion = { uuid: this.newUuid(), request, mentor, status: 'awaiting_student', posts: [], ...times };
    this.discussions.push(discussion);
    this.post(discussion, mentor, content, iteration);
    return discussion;
  }

  /** The student writes in a discussion. */
  answer(discussion: StoredDiscussion, content: string): void {
    this.post(discussion, discussion.request.solution.handle, content);
  }

  post(discussion: StoredDiscussion, author: string, content: string, iteration?: number): StoredPost {
    const post = {
      uuid: this.newUuid(),
      author,
      content,
      iteration: iteration ?? discussion.request.solution.iterations,
      at: this.now(),
    };
    discussion.posts.push(post);
    this.passTurn(discussion, author === discussion.mentor ? 'awaiting_student' : 'awaiting_mentor');
    return post;
  }

  /** A move revives a discussion that timed out, but not one that somebody finished. */
  passTurn(discussion: StoredDiscussion, status: string): void {
    if (status === 'awaiting_mentor') {
      const uuid = `notification-${this.notifications.length}`;
      this.notifications.push({ uuid, discussion: discussion.uuid, isRead: false, at: this.now() });
    }
    if (discussion.status !== status && !discussion.status.endsWith('finished'))
      Object.assign(discussion, { status, updatedAt: this.now() });
  }

  /** The same in every run, so that the demo prints the same. */
  private newUuid(): string {
    return createHash('md5')
      .update(String(++this.uuids))
      .digest('hex');
  }
}

export function titleFromSlug(slug: string): string {
  return slug.replaceAll('-', ' ').replace(/\b\w/g, (letter) => letter.toUpperCase());
}
