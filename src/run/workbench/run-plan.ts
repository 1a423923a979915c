import { availableParallelism } from 'node:os';
import type { Limit, Plan, Step, StepResult } from '../../adapter/index.ts';
import type { Limits } from '../process/limits.ts';
import { runStep, type StepSetup } from './run-step.ts';

export interface RanStep {
  step: Step;
  result: StepResult;
}

export interface PlanRun<Outcome> {
  outcome: Outcome;
  steps: RanStep[];
  /** The limit that cut the plan short. */
  limit?: Limit;
  /** How long the steps that run tests took, without builds. */
  testSeconds?: number;
}

/** Runs a plan's steps in turn. Those that run tests share the time limit; each build has the build's limit. */
export async function runPlan<Outcome>(
  plan: Plan<Outcome>,
  setup: StepSetup,
  limits: Limits,
): Promise<PlanRun<Outcome>> {
  const steps: RanStep[] = [];
  const ranAhead = new Map<Step, StepResult>();
  let secondsLeft = limits.time;
  let limit: Limit | undefined;

  async function runTimed(step: Step, signal?: AbortSignal): Promise<StepResult> {
    if (step.kind !== 'run' || step.builds) {
      const result = await runStep(step, setup, { ...limits, time: limits['build-time'] }, signal);
      return result.limit === 'time' ? { ...result, limit: 'build-time' } : result;
    }
    const start = performance.now();
    const result = await runStep(step, setup, { ...limits, time: Math.max(secondsLeft, 0) }, signal);
    if (!signal?.aborted) secondsLeft -= (performance.now() - start) / 1000;
    return result;
  }

  // Both end before the plan goes on, or the one still running could swap a file for a link while the adapter opens it.
  async function runWithAhead(step: Step): Promise<StepResult> {
    const { ahead } = step;
    if (ahead?.kind !== 'run' || availableParallelism() < 2) return runTimed(step);
    const unwanted = new AbortController();
    const first = runTimed(step);
    const second = runTimed(ahead, unwanted.signal).catch(() => undefined);
    if (!(await first.catch(() => undefined))?.ok) unwanted.abort();
    // One that could not start is tried again in its turn, and reports why then.
    const early = await second;
    if (early && !unwanted.signal.aborted) ranAhead.set(ahead, early);
    return first;
  }

  try {
    let next = plan.next();
    while (!next.done) {
      // After a limit the adapter still gets to report what it has seen.
      let result: StepResult = { ok: false, exitCode: 137, stdout: '', stderr: '', output: '', limit };
      if (!limit) {
        result = ranAhead.get(next.value) ?? (await runWithAhead(next.value));
        ranAhead.delete(next.value);
        steps.push({ step: next.value, result });
        limit = result.limit;
      }
      next = plan.next(result);
    }
    return { outcome: next.value, steps, limit, testSeconds: limits.time - secondsLeft };
  } finally {
    // Lets a plan that a failed step abandoned tidy up.
    plan.return(undefined as Outcome);
  }
}
