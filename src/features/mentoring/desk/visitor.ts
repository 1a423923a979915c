import { messageOf } from '../../../base/errors.ts';
import { type Diversion, outputOf, withDiversion } from '../../../base/terminal/diversion.ts';
import { clearProgress, warn } from '../../../base/terminal/output.ts';
import { decodeText } from '../../../base/text/decode.ts';
import { reserveFiles } from '../../../exercism/api/allowance.ts';
import { ApiClient, requireToken } from '../../../exercism/api/client.ts';
import type { Conversation } from '../../../exercism/mentoring/conversation.ts';
import { solutionOf, unknownSolution } from '../../../exercism/mentoring/find-solution.ts';
import { studentIn } from '../../../exercism/mentoring/student.ts';
import { isSandboxed } from '../../../run/choose-runner.ts';
import { type FetchedAhead, fetchAhead, mayBeStudents } from '../../../target/download/ahead.ts';
import { keptIterations, previousIteration } from '../../../workspace/iterations.ts';
import type { Snapshot } from '../../../workspace/snapshot.ts';
import type { Solution } from '../../../workspace/solution.ts';
import { showChanges } from '../../diff/show-diff.ts';
import { type Draft, draftFor } from '../../review/draft.ts';
import { withEditedText } from '../../review/history/reuse.ts';
import { isFollowUp } from '../follow-up.ts';
import { lockOn } from '../locks.ts';
import { codeAmong, filesToShow } from '../next/code.ts';
import type { RunOptions } from '../reply/first-draft.ts';
import { unsentText } from '../reply/kept-text.ts';
import { noteShown } from '../shown.ts';
import { readablePosts, withoutEdits } from '../subject.ts';
import { noteOn } from './note.ts';
import type { Message, Visit } from './state.ts';

/** What a visitor needs of the desk. */
interface Host {
  readonly options: RunOptions;
  readonly screen: Pick<Diversion, 'handOver'>;
  /** The one whose student is in view. */
  readonly visitor?: Visitor;
  update(changes: { visit: Visit }): void;
  ask(question: string, choices: Record<string, string> | undefined, said: Message[]): Promise<string>;
}

/** Gathers all that there is on one student, and reports each part as it arrives. */
export class Visitor {
  visit: Visit;
  /** Resolves when the draft is there, or cannot be had. */
  loaded: Promise<void> = Promise.resolve();
  /** For looking beyond this student. */
  readonly clientAhead = new ApiClient(requireToken());
  private readonly client = new ApiClient(requireToken());
  private readonly stop = new AbortController();
  readonly startedAt = Date.now();
  private download?: Promise<FetchedAhead>;
  private prepared?: Promise<unknown>;
  private solutionId?: string;
  /** What has been said since the last sign of progress, which may explain a question. */
  private advice: Message[] = [];
  private hasFailedAhead = false;

  constructor(
    private readonly desk: Host,
    conversation: Conversation,
  ) {
    this.visit = { conversation, isLoading: true, progress: '', warnings: [] };
    this.clientAhead.isAhead = true;
  }

  get isCancelled(): boolean {
    return this.stop.signal.aborted;
  }

  update(changes: Partial<Visit>): void {
    this.visit = { ...this.visit, ...changes };
    if (this.desk.visitor === this) this.desk.update({ visit: this.visit });
  }

  /** Downloads and tests, without touching the workspace, the default target or all of a rate limit. */
  prepare(): void {
    this.client.isAhead = true;
    this.prepared = this.diverted(async () => {
      // Code that the mentor has not asked for runs only in a sandbox.
      if (!(await isSandboxed(this.visit.conversation.track, this.desk.options))) return;
      const { solution, warnings } = await this.fetch();
      if (solution.track !== this.visit.conversation.track) return;
      // This fills the caches, so that the real draft takes no time.
      await this.draft(solution, warnings);
    }).catch(() => {
      this.hasFailedAhead = true;
    });
  }

  /** False if the work done ahead failed, or another xr has downloaded the solution since, perhaps a newer iteration. */
  isUsable(): boolean {
    const latest = keptIterations({ id: this.solutionId }).at(-1);
    return !this.hasFailedAhead && !(Date.parse(latest?.downloadedAt ?? '') > this.startedAt);
  }

  /** The mentor is waiting now. This makes the solution the current one. */
  show(): Promise<void> {
    this.client.isAhead = false;
    this.noteShown();
    const thread = this.readAgain();
    this.loaded = this.diverted(() => this.load(thread))
      .catch((error) => this.update({ failure: messageOf(error) }))
      .finally(() => this.update({ isLoading: false, progress: '' }));
    return this.loaded;
  }

  /** Ends its requests and its processes. */
  cancel(): void {
    this.stop.abort();
    this.client.close();
    this.clientAhead.close();
    void Promise.allSettled([this.prepared, this.loaded]).then(() =>
      this.download?.then(
        ({ discard }) => discard(),
        () => {},
      ),
    );
  }

  /** What an action may have changed: the lock, the thread and the unsent reply. */
  async readAgain(): Promise<void> {
    const { conversation, draft, prefersDraft, unsent: known } = this.visit;
    const unsent = unsentText(conversation, draft);
    this.update({ lock: lockOn(conversation), unsent });
    await this.optional('The thread', async () => {
      if (draft && unsent && unsent !== known && !prefersDraft)
        this.update({ draft: await withEditedText(draft, unsent) });
      this.update({ posts: await readablePosts(this.client, conversation) });
    });
  }

  readNote(): Promise<void> {
    return this.optional('The note', async () => this.update({ note: await noteOn(this.visit.conversation) }));
  }

  async redraft(): Promise<void> {
    const { target, conversation } = this.visit;
    if (!target) return;
    const fresh = await this.draft(withoutEdits(target.solution), target.warnings);
    const unsent = unsentText(conversation, fresh);
    this.update({ draft: unsent ? await withEditedText(fresh, unsent) : fresh, unsent, prefersDraft: false });
    this.desk.visitor?.noteShown();
  }

  /** Also after a download for a student who is no longer in view, since that counts as shown. */
  noteShown(): void {
    noteShown(this.visit.conversation, this.visit.draft);
  }

  private fetch(): Promise<FetchedAhead> {
    const showCode = (arrived: Snapshot): void => {
      const code = codeAmong(arrived);
      if (code.length > (this.visit.code?.length ?? 0)) this.update({ code });
    };
    this.download ??= solutionOf(this.client, this.visit.conversation).then((uuid) => {
      if (!uuid) throw unknownSolution(this.visit.conversation);
      this.solutionId = uuid;
      return fetchAhead(uuid, this.client, showCode);
    });
    return this.download;
  }

  private async load(thread: Promise<void>): Promise<void> {
    const fetched = await this.fetch().catch((error) => {
      void this.readStudent(undefined);
      throw error;
    });
    this.stop.signal.throwIfAborted();
    void this.readStudent(fetched.solution.handle);
    // A reply looks for a newer iteration before the editor and after it.
    reserveFiles(2 * [...fetched.files.keys()].filter((path) => mayBeStudents(path, fetched.solution)).length);
    const target = await fetched.install().finally(() => this.desk.visitor?.noteShown());
    const { solution } = target;
    const { code, tests } = await filesToShow(solution);
    const readme = fetched.files.get('README.md');
    this.update({
      target,
      code,
      task: { instructions: readme && decodeText(readme), tests },
      changes: changesIn(solution),
    });
    this.advice = [];
    await this.prepared;
    fetched.discard();
    await thread;
    await this.redraft();
  }

  private draft(solution: Solution, warnings: string[]): Promise<Draft> {
    const { sandbox, timeout } = this.desk.options;
    const { signal } = this.stop;
    return draftFor(solution, {
      run: { sandbox, timeout, warnings, signal },
      isFollowUp: isFollowUp(this.visit.conversation, this.visit.posts ?? []),
      onTested: (result) => this.update({ result: { ...result } }),
      onVerdict: (result, sinceLast) => this.update({ result, sinceLast, failure: undefined }),
      onUntested: (error) => {
        signal.throwIfAborted();
        this.update({ failure: messageOf(error) });
      },
    });
  }

  private readStudent(servedHandle: string | undefined): Promise<void> {
    const { conversation } = this.visit;
    return this.optional("The student's profile", async () =>
      this.update({ student: await studentIn(this.client, conversation, servedHandle) }),
    );
  }

  /** A part that the mentor can do without. */
  private optional(what: string, read: () => Promise<void>): Promise<void> {
    return this.diverted(() =>
      read()
        .catch((error) => warn(`${what} could not be read. ${messageOf(error)}`))
        .finally(clearProgress),
    );
  }

  /** What this work says stays with this student, whoever is in view by then. */
  private diverted<Result>(work: () => Result): Result {
    const diversion: Diversion = {
      say: (tone, text) => {
        const { warnings } = this.visit;
        if (tone === 'advice') this.advice.push({ tone, text });
        // Of a download's advice, only where the mentor's edits went is news here.
        const isNews = tone === 'warning' || text.includes('are saved in');
        if (isNews && !warnings.includes(text)) this.update({ warnings: [...warnings, text] });
      },
      progress: (progress) => {
        if (progress) this.advice = [];
        if (progress !== this.visit.progress) this.update({ progress });
      },
      ask: async (question, choices) =>
        this.desk.visitor === this && !this.isCancelled ? this.desk.ask(question, choices, this.advice.splice(0)) : '',
      handOver: (run) => this.desk.screen.handOver(run),
    };
    return withDiversion(diversion, work);
  }
}

function changesIn(solution: Solution): string | undefined {
  if (!previousIteration(solution)) return undefined;
  return outputOf(() => showChanges(solution, {}));
}
