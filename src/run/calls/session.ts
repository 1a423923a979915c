import type { Solution } from '../../workspace/solution.ts';
import { type CachedOutcome, cachedOutcome } from '../cached-outcome.ts';
import { localState } from '../choose-runner.ts';
import { type InputOptions, inputFor } from '../input/gather.ts';
import { testedFiles } from '../input/input.ts';
import { contentIds } from '../last-result.ts';
import { localRunner } from '../local-runner.ts';
import { findAdapter } from '../registry/registry.ts';
import type { TestResult } from '../result.ts';
import { openWorkbench, type Workbench, type WorkbenchOptions } from '../workbench/workbench.ts';
import { type BoundExercise, bindExercise } from './bind.ts';
import { isDescribed } from './descriptions.ts';
import { buildCallHarness, type CallHarness } from './harness.ts';
import { ownExercisesStamp } from './own-files.ts';

export interface SessionOptions
  extends InputOptions,
    Pick<WorkbenchOptions, 'sandbox' | 'timeout' | 'quiet' | 'signal'> {
  /** Where the solution's tests ran. */
  testedBy: TestResult['xr']['runner'];
}

/** One solution, to be called with the inputs of its exercise's description. */
export interface CallSession {
  exercise: BoundExercise;
  /** A place for an outcome that holds while the solution, the description and these facts stay the same. */
  cachedOutcome<Outcome>(purpose: string, facts: unknown): CachedOutcome<Outcome>;
  /** Builds once, when first asked. If the calls do not compile, the answer is the compiler's message. */
  build(): Promise<{ harness: CallHarness; workbench: Workbench } | string>;
  close(): void;
}

/** If xr cannot call this solution, the answer is a sentence that says why. */
export async function openCallSession(solution: Solution, options: SessionOptions): Promise<CallSession | string> {
  const { track, exercise: slug } = solution;
  const adapter = await findAdapter(track);
  if (!adapter?.caller) return `xr has no way to call solutions on the ${track} track.`;
  if (!isDescribed(slug)) return `xr has no description of ${slug}.`;
  const input = await inputFor(solution, adapter, { ...options, quiet: true });
  const exercise = await bindExercise(input, adapter);
  if (!exercise) return `xr has no binding of ${slug} for the ${track} track.`;
  // What was kept in a container must not now run outside any sandbox.
  if (options.testedBy !== 'local' && (await localState(adapter, options.sandbox)) !== 'ready')
    return `xr cannot call a solution in a container. It needs the ${track} toolchain and a sandbox.`;

  const runner = await localRunner(adapter);
  const stamp = [contentIds(testedFiles(input)), ownExercisesStamp()];
  let workbench: Workbench | undefined;
  let built: ReturnType<CallSession['build']> | undefined;
  const build: CallSession['build'] = async () => {
    // The run of the tests has given the same warnings.
    workbench = await openWorkbench(input.solution, adapter, { ...options, changes: input.changes, warn: () => {} });
    const harness = await buildCallHarness(workbench, exercise, { optimised: false });
    return typeof harness === 'string' ? harness : { harness, workbench };
  };
  return {
    exercise,
    cachedOutcome: (purpose, facts) =>
      cachedOutcome([purpose, solution.dir], [track, slug, stamp, facts], runner, options),
    build: () => (built ??= build()),
    close: () => workbench?.close(),
  };
}
