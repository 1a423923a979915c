import { progress } from '../../../base/terminal/output.ts';
import { ApiClient, requireToken } from '../../../exercism/api/client.ts';
import { isSandboxed } from '../../../run/choose-runner.ts';
import type { TestResult } from '../../../run/result.ts';
import { testSolution } from '../../../run/test-solution.ts';
import type { FetchedAhead } from '../../../target/download/ahead.ts';
import { keptIterations } from '../../../workspace/iterations.ts';
import { draftFor } from '../../review/draft.ts';
import { findNext, type NextOptions, type Prepared, prepare } from './prepare.ts';

/** Prepares the next screen while the mentor reads this one. */
export class WorkAhead {
  isDone = false;
  private readonly client = new ApiClient(requireToken());
  private readonly stop = new AbortController();
  private readonly work: Promise<Prepared | undefined>;

  constructor(shown: Set<string>, options: NextOptions) {
    this.client.isAhead = true;
    // Whatever goes wrong is told when the same is tried again, with the mentor waiting.
    this.work = this.run(shown, options)
      .catch(() => undefined)
      .finally(() => {
        this.isDone = true;
      });
  }

  /** The mentor is waiting, so the work need not hold back any more. Undefined if it has to be done afresh. */
  async take(): Promise<Prepared | undefined> {
    this.client.isAhead = false;
    if (!this.isDone) progress('Downloading and testing');
    const prepared = await this.work;
    return prepared && !isOvertaken(prepared) ? prepared : undefined;
  }

  /** Resolves when its requests and processes have ended. */
  async cancel(): Promise<void> {
    this.client.close();
    this.stop.abort();
    await this.work;
  }

  private async run(shown: Set<string>, options: NextOptions): Promise<Prepared | undefined> {
    const conversation = await findNext(this.client, shown, options.track);
    // Code that the mentor has not asked for runs only in a sandbox.
    if (!conversation || !(await isSandboxed(conversation.track, options))) return undefined;
    const prepared = await prepare(this.client, conversation);
    if (prepared.fetched?.solution.track !== conversation.track) return undefined;
    return {
      ...prepared,
      result: await testQuietly(prepared.fetched, options, this.stop.signal).catch(() => undefined),
    };
  }
}

async function testQuietly(
  { solution, warnings }: FetchedAhead,
  { sandbox, timeout }: NextOptions,
  signal: AbortSignal,
): Promise<TestResult> {
  const result = await testSolution(solution, {
    sandbox,
    timeout,
    warnings,
    lint: true,
    reuse: true,
    quiet: true,
    signal,
  });
  // This loads the parsers and tries the fixes, so that the real draft takes no time.
  await draftFor(solution, result, { quiet: true, tryFixes: { sandbox, timeout, signal } });
  return result;
}

/** Another xr has downloaded the solution since, perhaps in a newer iteration. */
function isOvertaken({ fetched, at }: Prepared): boolean {
  const latest = fetched && keptIterations(fetched.solution).at(-1);
  return Date.parse(latest?.downloadedAt ?? '') > at;
}
