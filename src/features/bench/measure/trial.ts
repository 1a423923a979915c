import type { LeftOutCase } from '../../../adapter/index.ts';
import type { BuiltSolution } from '../build/built-solution.ts';
import type { TimingSettings } from '../build/timing-settings.ts';
import type { ProbedCase } from '../common/observations.ts';
import type { BenchResult, GrowthCurve } from '../common/result.ts';

export const NO_TIME = 'there was no time for it';

export interface MeasureOptions extends TimingSettings {
  seconds: number;
}

/** What trying every case once has shown. */
export interface TrialRun extends Pick<BenchResult, 'wrongAnswer'> {
  probed: ProbedCase[];
  growth: GrowthCurve[];
  leftOut: LeftOutCase[];
  prints: string[];
  /** A rival that cannot be compared fairly. All else was found with it, and must be found again. */
  unfit?: { rival: BuiltSolution; reason: string };
}
