import type { Context, Plan, Step, StepResult } from '../../src/adapter/index.ts';

const SHOWN_LINES = 15;

/** The registry answered, and has nothing that fits what the student asked for. */
class MissingPackage extends Error {}

/**
 * Runs a `fetch` step. A failure that matches `noSuchPackage` is the student's, and `orMissingPackage` catches it.
 * Any other is the network's or the registry's.
 */
export function* fetchPackages(context: Context, step: Omit<Step, 'kind'>, noSuchPackage: RegExp): Plan<StepResult> {
  const result = yield { ...step, kind: 'fetch', mayFail: true };
  if (result.ok) return result;
  const start = result.output.search(noSuchPackage);
  if (start >= 0) throw new MissingPackage(result.output.slice(start).split('\n', SHOWN_LINES).join('\n').trim());
  const lastWords = result.output.trim().split('\n').slice(-SHOWN_LINES).join('\n');
  const advice = 'Check your network, proxy and registry settings, then try again.';
  throw context.cannotRun('fetch_failed', `${step.title} failed. ${advice}\n${lastWords}`);
}

/** The plan's outcome, or a failed build if `manifest` names a package or a version that does not exist. */
export function* orMissingPackage<Outcome>(
  manifest: string,
  plan: Plan<Outcome>,
): Plan<Outcome | { tests: []; compileError: string }> {
  try {
    return yield* plan;
  } catch (error) {
    if (!(error instanceof MissingPackage)) throw error;
    return { tests: [], compileError: `${manifest} asks for something that the registry lacks.\n${error.message}` };
  }
}
