import type { Context, Plan, Step, StepResult } from '../../src/adapter/index.ts';

const SHOWN_LINES = 12;

/** How a registry says that it has nothing to fit what the student asked for. */
export interface Absence {
  /** The student's file that asks. */
  manifest: string;
  sign: RegExp;
  /** The site builds with that file, so the solution fails there too. `orMissingPackage` must then be around. */
  failsOnSite?: boolean;
}

class MissingPackage extends Error {}

/** Runs a `fetch` step, and tells a package or version that does not exist from a registry that is out of reach. */
export function* fetchPackages(context: Context, step: Omit<Step, 'kind'>, absence: Absence): Plan<StepResult> {
  const result = yield { ...step, kind: 'fetch', mayFail: true };
  if (result.ok) return result;
  const start = result.output.search(absence.sign);
  if (start < 0) {
    const lastWords = result.output.trim().split('\n').slice(-SHOWN_LINES).join('\n');
    const advice = 'Check your network, proxy and registry settings, then try again.';
    throw context.cannotRun('fetch_failed', `${step.title} failed. ${advice}\n${lastWords}`);
  }
  const [paragraph = ''] = result.output.slice(start).split(/^\[ERROR\] *$|^npm \w+!? A complete log/m);
  const words = paragraph.split('\n', SHOWN_LINES).join('\n').trim();
  const problem = `${absence.manifest} asks for something that the registry lacks.`;
  if (absence.failsOnSite) throw new MissingPackage(`${problem}\n${words}`);
  throw context.cannotRun('fetch_failed', `${problem} Correct it, then test the folder again.\n${words}`);
}

/** The plan's outcome, or a failed build if the student asked for a package that does not exist. */
export function* orMissingPackage<Outcome>(plan: Plan<Outcome>): Plan<Outcome | { tests: []; compileError: string }> {
  try {
    return yield* plan;
  } catch (error) {
    if (!(error instanceof MissingPackage)) throw error;
    return { tests: [], compileError: error.message };
  }
}
