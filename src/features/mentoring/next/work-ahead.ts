import { progress } from '../../../base/terminal/output.ts';
import { ApiClient, requireToken } from '../../../exercism/api/client.ts';
import { isSandboxed } from '../../../run/choose-runner.ts';
import type { TestResult } from '../../../run/result.ts';
import type { FetchedAhead } from '../../../target/download/ahead.ts';
import { keptIterations } from '../../../workspace/iterations.ts';
import { draftFor } from '../../review/draft.ts';
import { findNext, type NextOptions, type Prepared, prepare } from './prepare.ts';

/** Prepares the next screen while the mentor reads this one. What fails here is tried again, and told, later. */
export class WorkAhead {
  private readonly client = new ApiClient(requireToken());
  private readonly download: Promise<Prepared | undefined>;
  private tests: { stop: AbortController; done: Promise<void> };

  constructor(
    shown: Set<string>,
    private readonly options: NextOptions,
  ) {
    this.client.isAhead = true;
    this.download = this.fetchNext(shown).catch(() => undefined);
    this.tests = this.startTests();
  }

  /** The mentor is waiting, so the work need not hold back any more. Undefined if it has to be done afresh. */
  async take(): Promise<Prepared | undefined> {
    this.client.isAhead = false;
    progress('Downloading and testing');
    await this.tests.done;
    const prepared = await this.download;
    return prepared && !isOvertaken(prepared) ? prepared : undefined;
  }

  /** Keeps the machine free of tests meanwhile. The download goes on, since a second one would cost the rate limit. */
  async givingWayTo(action: () => Promise<void>): Promise<void> {
    this.tests.stop.abort();
    try {
      await action();
    } finally {
      this.tests = this.startTests();
    }
  }

  /** Resolves when its requests and processes have ended. */
  async cancel(): Promise<void> {
    this.client.close();
    this.tests.stop.abort();
    await this.tests.done;
  }

  private async fetchNext(shown: Set<string>): Promise<Prepared | undefined> {
    const conversation = await findNext(this.client, shown, this.options.track);
    // Code that the mentor has not asked for runs only in a sandbox.
    if (!conversation || !(await isSandboxed(conversation.track, this.options))) return undefined;
    const prepared = await prepare(this.client, conversation);
    return prepared.fetched?.solution.track === conversation.track ? prepared : undefined;
  }

  private startTests(): { stop: AbortController; done: Promise<void> } {
    const stop = new AbortController();
    const tested = this.download.then(async (prepared) => {
      if (prepared?.fetched && !stop.signal.aborted)
        prepared.result ??= await testQuietly(prepared.fetched, this.options, stop.signal);
    });
    return { stop, done: tested.catch(() => {}) };
  }
}

async function testQuietly(
  { solution, warnings }: FetchedAhead,
  { sandbox, timeout }: NextOptions,
  signal: AbortSignal,
): Promise<TestResult | undefined> {
  // This also loads the parsers and tries the fixes, so that the real draft takes no time.
  return (await draftFor(solution, { quiet: true, run: { sandbox, timeout, warnings, signal } })).evidence.result;
}

/** Another xr has downloaded the solution since, perhaps in a newer iteration. */
function isOvertaken({ fetched, at }: Prepared): boolean {
  const latest = fetched && keptIterations(fetched.solution).at(-1);
  return Date.parse(latest?.downloadedAt ?? '') > at;
}
