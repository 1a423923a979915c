import type { LeftOutCase, Sized, Value } from '../../../adapter/index.ts';
import { messageOf } from '../../../base/errors.ts';
import { lastLines } from '../../../base/text/format.ts';
import type { BoundExercise, ExerciseCall } from '../../../run/calls/bind.ts';
import type { CallHarness } from '../../../run/calls/harness.ts';
import { invalidDescription } from '../../../run/calls/own-files.ts';
import type { CallOutcome } from '../../../run/calls/protocol.ts';
import { seededRandom } from '../../../run/calls/random.ts';
import type { Workbench } from '../../../run/workbench/workbench.ts';
import { startStopwatch } from '../common/clock.ts';
import { NEEDS } from '../conclude/needed-growth.ts';
import { type BuiltSolution, builtSolution, type Harness } from './built-solution.ts';
import { type ListedCase, parseReport } from './protocol.ts';
import { sizesBetween } from './sizes.ts';

const SEED = 1;
const LOADING_SECONDS = 10;

/** The sized inputs of an exercise's description. All solutions get the same ones. */
export interface DescribedCases {
  exercise: BoundExercise;
  cases: DescribedCase[];
}

export interface DescribedCase extends ListedCase {
  call: ExerciseCall;
  input(size: number): Value[];
}

/** Undefined if nothing in the exercise can grow. */
export function describedCases(exercise: BoundExercise | undefined): DescribedCases | undefined {
  const all = (exercise?.calls ?? []).flatMap((call) =>
    Object.entries(call.described.sized ?? {}).map(([name, sized]) => ({ call, name, sized })),
  );
  if (!exercise || all.length === 0) return undefined;
  const cases = all.map(({ call, name, sized }) => {
    const isShared = all.filter((other) => other.name === name).length > 1;
    return describedCase(isShared ? `${call.bound.name}: ${name}` : name, call, sized, exercise.origin);
  });
  return { exercise, cases };
}

function describedCase(name: string, call: ExerciseCall, sized: Sized<Value[]>, origin: string): DescribedCase {
  const { unit, growth, excused, hint, sizes: [first = 0, last = 0] = [] } = sized;
  if (!(first >= 1 && last > first && Object.hasOwn(NEEDS, growth))) {
    const needed = `a rising pair of \`sizes\`, and a \`growth\` out of: ${Object.keys(NEEDS).join(', ')}`;
    throw invalidDescription(origin, `the sized input \`${name}\` needs ${needed}.`);
  }
  const inputs = new Map<number, Value[]>();
  function input(size: number): Value[] {
    const args = inputs.get(size) ?? sized.input(size, seededRandom(SEED, `${name} ${size}`));
    inputs.set(size, args);
    return args;
  }
  return { name, sized: true, sizes: sizesBetween(first, last), unit, need: { growth, excused, hint }, call, input };
}

/** For timing one solution on its own, where nothing needs its name. */
export function describedSolution(
  calls: CallHarness,
  described: DescribedCases,
  { context, limits }: Workbench,
): BuiltSolution {
  const identity = { label: 'this', name: 'this solution', role: 'subject', dir: context.copy.path() } as const;
  return builtSolution(identity, describedHarness(calls, described), limits);
}

/** Times calls through the track's `Caller`. A job whose answer is not the oracle's is void. */
function describedHarness(calls: CallHarness, { exercise, cases }: DescribedCases): Harness {
  const caseNamed = (name: string): DescribedCase => cases.find((item) => item.name === name) as DescribedCase;
  const checked = new Set<string>();

  function faultOf(
    name: string,
    size: number,
    outcome: CallOutcome | undefined,
  ): { skip: string; isWrong?: true } | undefined {
    const { call, input } = caseNamed(name);
    if (!call.takes(input(size))) return { skip: 'the track cannot take the input' };
    if (!outcome) return { skip: 'it gave no answer' };
    if ('crashed' in outcome) return { skip: `it crashed: ${outcome.crashed.slice(0, 200)}` };
    if (checked.has(`${size} ${name}`) || guarded(() => call.isRight(input(size), outcome))) {
      return void checked.add(`${size} ${name}`);
    }
    return 'refused' in outcome ? { skip: 'it refused the input' } : { skip: 'its answer was wrong', isWrong: true };
  }

  function guarded<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw invalidDescription(exercise.origin, messageOf(error));
    }
  }

  return {
    cases,
    leftOut: [],
    startSeconds: 0,
    async start(mode, jobs, seconds) {
      const callJobs = jobs.map(({ name, size = 0, ns }) => {
        const { call, input } = caseNamed(name);
        return { ...guarded(() => call.job(input(size))), ns };
      });
      const elapsed = startStopwatch();
      const { replies, report, result } = await calls.run(callJobs, seconds, mode);
      const run = { ...parseReport(report), result, seconds: elapsed() };
      for (const [index, { name, size = 0 }] of jobs.entries()) {
        const job = run.jobs[index];
        if (job?.ended && job.skip === undefined) Object.assign(job, faultOf(name, size, replies[index]?.outcome));
      }
      return run;
    },
    loadingOutput: async () => (await calls.run([], LOADING_SECONDS, 'output')).result.output.length,
  };
}

/** The same, with only the cases whose call gets its plain inputs right. If there is none, the answer says why. */
export async function provenHarness(
  calls: CallHarness,
  described: DescribedCases,
  seconds: number,
): Promise<Harness | string> {
  const proofs = [...new Set(described.cases.map(({ call }) => call))].flatMap((call) =>
    call.described.plain.map((args) => ({ call, args })),
  );
  const elapsed = startStopwatch();
  const { replies, result } = await calls.run(
    proofs.map(({ call, args }) => call.job(args)),
    seconds,
  );
  const startSeconds = elapsed();
  const failed = proofs.filter(({ call, args }, index) => {
    const outcome = replies[index]?.outcome;
    return !outcome || !call.isRight(args, outcome);
  });
  const cases = described.cases.filter((item) => !failed.some(({ call }) => call === item.call));
  if (cases.length === 0) return `The plain inputs did not come back right.\n${lastLines(result.output, 20)}`.trim();
  const leftOut = described.cases.flatMap((item): LeftOutCase[] =>
    cases.includes(item) ? [] : [{ name: item.name, reason: "xr's call does not fit this code" }],
  );
  return { ...describedHarness(calls, described), cases, leftOut, startSeconds };
}
