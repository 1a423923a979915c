import { type JsonField, SITE } from '../api/site-routes.ts';
import type { MentoringAddress } from './address.ts';

/** What the inbox shows in place of a handle that the student has hidden. */
export const ANONYMOUS = 'anonymous';
/** The user to whom a student's solutions pass when they reset the track. */
export const GHOST = 'exercism-ghost';

interface Facts {
  uuid: string;
  url: string;
  student: string;
  track: string;
  exercise: string;
  exerciseTitle: string;
}

/** A student's request for a mentor, as the queue listed it. */
export interface MentoringRequest extends Facts {
  kind: 'request';
  /** The solution's uuid. */
  solution: string;
  askedAt: string;
  isFirstTimer: boolean;
  hasMentoredBefore: boolean;
}

export interface Discussion extends Facts {
  kind: 'discussion';
  status: string;
  isFinished: boolean;
  createdAt: string;
  /** When the status last changed. */
  updatedAt: string;
  postCount: number;
  iterationCount: number;
}

export type Conversation = MentoringRequest | Discussion;

export interface Post {
  uuid: string;
  author: string;
  byStudent: boolean;
  /** As the site counts them. */
  iteration: number;
  updatedAt: string;
  /** Markdown, as it was sent. */
  text: string;
}

/** Built from the uuid, since a link in a reply is not to be followed. */
export function pageOf({ kind, uuid }: MentoringAddress): string {
  return `${SITE}/mentoring/${kind}s/${uuid}`;
}

export function readPost(post: JsonField): Post {
  return {
    uuid: post.at('uuid').text(),
    author: post.at('author_handle').text(),
    byStudent: post.at('by_student').flag(),
    iteration: post.at('iteration_idx').count(),
    updatedAt: post.at('updated_at').time(),
    text: post.at('content_markdown').text(),
  };
}
