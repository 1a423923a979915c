import { unableError, XrError } from '../../../base/errors.ts';
import { advise, print, warn } from '../../../base/terminal/output.ts';
import { confirm } from '../../../base/terminal/prompt.ts';
import { harmlessLine } from '../../../base/text/harmless.ts';
import type { ApiClient } from '../../../exercism/api/client.ts';
import type { Conversation, MentoringRequest, Post } from '../../../exercism/mentoring/conversation.ts';
import { solutionOf } from '../../../exercism/mentoring/find-solution.ts';
import { hasRunOut, isOutdated, lockRequest, requireWaiting } from '../../../exercism/mentoring/lock.ts';
import { type Lock, locks } from '../../../exercism/mentoring/records.ts';
import { hasNewerIteration } from '../../../target/download/ahead.ts';
import { resolveTarget } from '../../../target/resolve-target.ts';
import { keptIterations } from '../../../workspace/iterations.ts';
import { showChanges } from '../../diff/show-diff.ts';
import { lastDrafted, setLastDrafted } from '../../review/history/last-drafted.ts';
import { renderStudentsPosts } from '../display.ts';
import { describeLock, holdLock, lockOn, stateOfLock, WHAT_A_LOCK_DOES } from '../locks.ts';
import { asSubmitted, readablePosts } from '../subject.ts';

const WHY_LOCK = `A first reply needs a lock, which also shows the student's question. ${WHAT_A_LOCK_DOES}`;

/** Shows the mentor what they must know before a reply, each thing once. With `yes`, nothing is asked. */
export class Briefing {
  /** The student has sent an iteration since the mentor last looked. */
  sawNewIteration = false;
  /** xr's own number for the latest iteration that the mentor knows of. */
  iteration?: number;
  /** The thread, as of the last run. */
  posts: Post[] = [];
  /** It has printed something that the mentor should read. */
  hasShownNews = false;
  private hasOfferedAgain = false;
  private readonly shown: Set<string>;

  constructor(
    private readonly client: ApiClient,
    private readonly conversation: Conversation,
    private readonly yes: boolean,
    seen: { posts?: Post[]; iteration?: number },
  ) {
    this.shown = new Set(seen.posts?.map(identityOf));
    this.iteration = seen.iteration;
  }

  /** Tells whether the reply can go on, which on a request it cannot without a lock. */
  async run({ beforeWriting = false } = {}): Promise<boolean> {
    const { client, conversation } = this;
    await this.showNewIteration();
    if (conversation.kind === 'request' && !(await this.lock(conversation))) return false;
    if (conversation.kind === 'request' && beforeWriting) await this.offerMoreTime(conversation);
    if (this.yes && conversation.kind === 'discussion') return true;
    this.posts = await readablePosts(client, conversation);
    const unread = this.posts.filter((post) => !this.shown.has(identityOf(post)));
    for (const post of unread) this.shown.add(identityOf(post));
    if (unread.length > 0) print(`\n${await renderStudentsPosts(unread)}\n`);
    this.hasShownNews ||= unread.length > 0 || this.sawNewIteration;
    return true;
  }

  solutionId(): Promise<string | undefined> {
    return solutionOf(this.client, this.conversation);
  }

  private async showNewIteration(): Promise<void> {
    const { client, conversation } = this;
    const id = await solutionOf(client, conversation);
    const known = asSubmitted(id);
    if (!id || !known) return;
    const isOnSite = await hasNewerIteration(known, client).catch(notChecked);
    const solution = isOnSite ? (await resolveTarget(id, { aside: true })).solution : known;
    const seen = this.iteration ?? lastDrafted(id);
    this.iteration = keptIterations({ id }).at(-1)?.number;
    // Another run of xr may have downloaded it.
    if (!isOnSite && (seen === undefined || seen === this.iteration)) return;
    this.sawNewIteration = true;
    setLastDrafted(id, undefined);
    const since = isOnSite ? 'you downloaded this one' : 'the draft was made';
    warn(`${harmlessLine(conversation.student)} has sent a newer iteration since ${since}.`);
    if (this.yes) {
      const next = `To see it: xr diff ${id}\nIf your reply still holds, run the same command again.`;
      throw unableError('newer_iteration', `Nothing was posted, because of the newer iteration. ${next}`);
    }
    showChanges(solution, {});
  }

  private async lock(request: MentoringRequest): Promise<boolean> {
    const held = locks.get(request.uuid);
    // The site takes a reply without a lock, so one that has run out matters only if another mentor has stepped in.
    if (held && hasRunOut(held)) await requireWaiting(this.client, request);
    if (held && (this.hasOfferedAgain || !isOutdated(held, request))) return true;
    this.hasOfferedAgain = held !== undefined;
    if (!this.yes) {
      advise(held ? whyLockAgain(held) : WHY_LOCK);
      if (!(await confirm(`Lock the request${held ? ' again' : ''}?`))) return held !== undefined;
    }
    await lockRequest(this.client, request);
    advise('The request is locked for you.');
    return true;
  }

  private async offerMoreTime(request: MentoringRequest): Promise<void> {
    const lock = lockOn(request);
    const state = stateOfLock(lock);
    if (state !== 'running-out' && state !== 'expired') return;
    const question =
      state === 'expired'
        ? 'Your lock has expired. Take it again?'
        : `The request is ${describeLock(lock)}. Extend that?`;
    if (await confirm(question)) await holdLock(this.client, request);
  }
}

function whyLockAgain({ question }: Lock): string {
  return `The reply would be filed under iteration ${question.iteration}. Only a lock tells the newer one's number.`;
}

function identityOf({ uuid, text }: Post): string {
  return `${uuid} ${text}`;
}

// Whether the reply can be posted is for the site to say.
function notChecked(error: unknown): false {
  if (!(error instanceof XrError)) throw error;
  warn(`xr could not look for a newer iteration. ${error.message}`);
  return false;
}
