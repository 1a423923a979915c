import { MAX_POST_BYTES, storedBytes } from '../../../exercism/mentoring/post-size.ts';
import type { Site } from './site.ts';

export interface Answer {
  status: number;
  json?: object;
  text?: string | Buffer;
  headers?: Record<string, string>;
}

export interface Call {
  site: Site;
  /** What the route's pattern captured. */
  parts: string[];
  query: URLSearchParams;
  body: Record<string, unknown>;
}

export interface Route {
  /** Matched against the method and the path, as in `GET /v1/ping`. */
  pattern: RegExp;
  /** It needs no token, and counts against no limit. */
  isPublic?: boolean;
  answer(call: Call): Answer;
}

const BARE_ERRORS = { 404: 'Resource not found', 422: 'Params unacceptable', 500: 'Internal server error' };

export function success(json: object): Answer {
  return { status: 200, json };
}

export function refusal(status: number, type: string, details: object = {}): Answer {
  return { status, json: { error: { type, message: type, ...details } } };
}

/** A fault that the site does not handle. */
export function bare(status: keyof typeof BARE_ERRORS): Answer {
  return { status, json: { error: BARE_ERRORS[status] } };
}

export function blankRefusal(): Answer {
  return refusal(400, 'failed_validations', { errors: { content_markdown: ["can't be blank"] } });
}

export function paged(results: object[], query: URLSearchParams, size: number, meta: object = {}): Answer {
  const page = Number(query.get('page') ?? 1);
  return success({
    results: results.slice((page - 1) * size, page * size),
    meta: { current_page: page, total_count: results.length, total_pages: Math.ceil(results.length / size), ...meta },
  });
}

export function isBlank(text: unknown): boolean {
  return typeof text !== 'string' || text.trim() === '';
}

/** Why a post's text cannot be stored, if it cannot. */
export function faultOfPost(content: unknown): Answer | undefined {
  if (isBlank(content)) return bare(422);
  return storedBytes(String(content)) > MAX_POST_BYTES ? bare(500) : undefined;
}

export function inSeconds(time: number): string {
  return new Date(time).toISOString().replace(/\.\d+/, '');
}

export function studentPath(handle: string, track: string): string {
  return `/api/v2/mentoring/students/${encodeURIComponent(handle)}?track_slug=${track}`;
}
