import { buildCallHarness, type CallHarness } from '../../run/calls/harness.ts';
import type { CallSession } from '../../run/calls/session.ts';
import type { Workbench } from '../../run/workbench/workbench.ts';
import { type DescribedCases, describedCases, describedSolution } from './build/described-cases.ts';
import { studentSource } from './build/student-source.ts';
import { timingSettings } from './build/timing-settings.ts';
import type { HotLine, NeedlessGrowth } from './common/result.ts';
import { requireBenchSupport } from './common/support.ts';
import { excessiveExponent, topPoints } from './conclude/needed-growth.ts';
import { nextSizes } from './measure/ladder.ts';
import { type ProfiledCase, profile } from './measure/profile.ts';
import { quickClimb } from './measure/quick-climb.ts';

// Growth that still costs less than this at the largest size is not worth a student's while.
const MIN_TELLING_NS = 50e3;
const PROFILE_NS = 80e6;
const MAX_PROFILED_CALL_NS = 80e6;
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
  const { harness, workbench } = built;
  const described = { exercise, cases };
  const { benchmarker } = await requireBenchSupport(workbench.context.track);
  const settings = timingSettings(benchmarker, () => {});

  const ladders = await quickClimb(describedSolution(harness, described, workbench), settings);
  for (const ladder of ladders) {
    const { name, unit, need, points, wrongAt } = ladder;
    const exponent = need && wrongAt === undefined ? excessiveExponent(points, need.growth) : undefined;
    const [small, large] = [topPoints(points)[0], points.at(-1)];
    if (!need || !exponent || !small || !large || large.ns < MIN_TELLING_NS) continue;
    // The larger the input, the more the needless work stands out from the rest, and from the profiler's own.
    const higher = nextSizes(ladder, MAX_PROFILED_CALL_NS).map((size) => ({
      size,
      ns: large.ns * (size / large.size) ** exponent,
    }));
    const { size, ns } =
      [...topPoints(points), ...higher].findLast((point) => point.ns <= MAX_PROFILED_CALL_NS) ?? small;
    const hotLine = benchmarker.profiles
      ? await findHotLine(built, described, { name, size, medianNs: ns })
      : undefined;
    return { name, unit, needs: need.growth, exponent, hint: need.hint, small, large, hotLine };
  }
  return undefined;
}

async function findHotLine(
  { harness, workbench }: { harness: CallHarness; workbench: Workbench },
  described: DescribedCases,
  profiled: ProfiledCase,
): Promise<HotLine | undefined> {
  const { context } = workbench;
  const sourceOf = studentSource(context, context.copy.path(), []);
  const linesOf = async (calls: CallHarness | string): Promise<HotLine[]> =>
    typeof calls === 'string'
      ? []
      : profile(describedSolution(calls, described, workbench), [profiled], sourceOf, PROFILE_NS);
  let calls: CallHarness | string = harness;
  let [first] = await linesOf(calls);
  if (!first) {
    // Rust's profiler needs a build of its own.
    calls = await buildCallHarness(workbench, described.exercise, { optimised: true, profiled: true });
    [first] = await linesOf(calls);
  }
  if (!first || first.share < MIN_HOT_SHARE || !context.files.solution.includes(first.file)) return undefined;
  // An interruption can make any line look costly once.
  const [second] = await linesOf(calls);
  const agrees = second?.file === first.file && second.line === first.line && second.share >= MIN_HOT_SHARE;
  return agrees ? { ...first, share: Math.min(first.share, second.share) } : undefined;
}
