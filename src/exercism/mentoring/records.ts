import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { dataDir } from '../../base/system/paths.ts';
import { readRecord, writeRecord } from '../../base/system/records.ts';
import type { Conversation, MentoringRequest, Post } from './conversation.ts';

const VERSION = 1;

/** Records of one kind, a file for each, so that two runs of xr cannot undo each other's. */
export class RecordStore<Content extends object> {
  constructor(
    private readonly name: string,
    /** A record that lacks one of these is damaged, and counts as absent. */
    private readonly needed: (keyof Content)[],
  ) {}

  get(key: string): Content | undefined {
    const record = readRecord<Content>(this.fileOf(key), VERSION);
    return record && this.needed.every((field) => record[field] !== undefined) ? (record as Content) : undefined;
  }

  set(key: string, content: Content): void {
    writeRecord(this.fileOf(key), VERSION, content);
  }

  delete(key: string): void {
    rmSync(this.fileOf(key), { force: true });
  }

  entries(): [key: string, content: Content][] {
    const files = existsSync(this.folder()) ? readdirSync(this.folder()) : [];
    return files.flatMap((file) => {
      const key = file.replace(/\.json$/, '');
      const content = key === file ? undefined : this.get(key);
      return content ? [[key, content]] : [];
    });
  }

  values(): Content[] {
    return this.entries().map(([, content]) => content);
  }

  fileOf(key: string): string {
    return join(this.folder(), `${key}.json`);
  }

  private folder(): string {
    return join(dataDir(), 'mentoring', this.name);
  }
}

/** Every request that the queue has shown: once it is taken, the site does not tell its solution. */
export const seenRequests = new RecordStore<MentoringRequest>('requests', ['uuid', 'solution', 'student', 'track']);

export interface DiscussionLink {
  solution: string;
  /** The request from which xr started the discussion. */
  request?: string;
  /** The site has agreed. A link by the student's handle alone may lead to the solution before a track reset. */
  isConfirmed?: boolean;
}

/** By discussion. No route tells its solution. */
export const discussionLinks = new RecordStore<DiscussionLink>('discussions', ['solution']);

export interface Lock {
  lockedUntil: string;
  /** Its iteration was the latest at the time of the lock. */
  question: Post;
  /** xr's own number for the latest iteration that it had then. */
  keptIteration?: number;
}

/** By request. The site lists no locks, and would count a second one too. */
export const locks = new RecordStore<Lock>('locks', ['lockedUntil', 'question']);

export interface PostAttempt {
  to: Conversation;
  text: string;
  /** The posts, or for a request the student's discussions, that were there before. */
  before: string[];
}

/** Replies that have left xr, and of which it does not know whether they arrived. */
export const attempts = new RecordStore<PostAttempt>('attempts', ['to', 'text', 'before']);
