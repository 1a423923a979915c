import type { CallSession } from '../../run/calls/session.ts';
import { builtSolution } from './build/built-solution.ts';
import { describedCases, describedHarness } from './build/described-cases.ts';
import { studentSource } from './build/student-source.ts';
import { timingSettings } from './build/timing-settings.ts';
import type { Identity, NeedlessGrowth } from './common/result.ts';
import { requireBenchSupport } from './common/support.ts';
import { excessiveExponent, topPoints } from './conclude/needed-growth.ts';
import { profile } from './measure/profile.ts';
import { quickClimb } from './measure/quick-climb.ts';

// Growth that still costs less than this at the largest size is not worth a student's while.
const MIN_TELLING_NS = 50e3;
const PROFILE_NS = 120e6;
const MAX_PROFILED_CALL_NS = 4e6;
// A line with less is only one of several that take the time.
const MIN_HOT_SHARE = 0.4;

/** The quick check for a draft. It finds nothing unless it is sure, and is reused while the files are unchanged. */
export async function checkGrowth(session: CallSession): Promise<NeedlessGrowth | undefined> {
  const memory = session.cachedOutcome<{ found?: NeedlessGrowth }>('growth', []);
  if (memory.outcome) return memory.outcome.found;
  const found = await findNeedlessGrowth(session);
  memory.keep({ found });
  return found;
}

export async function findNeedlessGrowth(session: CallSession): Promise<NeedlessGrowth | undefined> {
  const { exercise } = session;
  const cases = describedCases(exercise)?.cases.filter(({ need }) => !need?.excused) ?? [];
  const built = cases.length > 0 && (await session.build());
  if (!built || typeof built === 'string') return undefined;
  const { context, limits } = built.workbench;
  const { benchmarker } = await requireBenchSupport(context.track);
  const identity: Identity = { label: 'this', name: 'this solution', role: 'subject', dir: context.copy.path() };
  const solution = builtSolution(identity, describedHarness(built.harness, { exercise, cases }), limits);

  for (const { name, unit, need, points, wrongAt } of await quickClimb(
    solution,
    timingSettings(benchmarker, () => {}),
  )) {
    const exponent = need && wrongAt === undefined ? excessiveExponent(points, need.growth) : undefined;
    const [small, large] = [topPoints(points)[0], points.at(-1)];
    if (!need || !exponent || !small || !large || large.ns < MIN_TELLING_NS) continue;
    const { size, ns } = topPoints(points).findLast((point) => point.ns <= MAX_PROFILED_CALL_NS) ?? small;
    const sourceOf = studentSource(context, context.copy.path(), []);
    const [hot] = benchmarker.profiles
      ? await profile(solution, [{ name, size, medianNs: ns }], sourceOf, PROFILE_NS)
      : [];
    const hotLine = hot && hot.share >= MIN_HOT_SHARE && context.files.solution.includes(hot.file) ? hot : undefined;
    return { name, unit, needs: need.growth, exponent, hint: need.hint, small, large, hotLine };
  }
  return undefined;
}
