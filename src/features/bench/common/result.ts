import type { BenchSource, Growth, LeftOutCase } from '../../../adapter/index.ts';

export type BenchVerdict = 'faster' | 'slower' | 'inconclusive';

/** What `xr bench --json` prints. */
export interface BenchResult {
  source: BenchSource;
  track: string;
  exercise: string;
  solution: Identity;
  /** The result in one sentence, such as "Grows quadratically, the example linearly; 14× slower at size 512". */
  summary: string;
  /** The solution's time for a call: the geometric mean over the cases that count. Null if none does. */
  meanNs: number | null;
  cases: CaseResult[];
  comparisons: Comparison[];
  growth: GrowthCurve[];
  leftOut: LeftOutCase[];
  /** The smallest input on which the solution's answer was wrong. It then wins no comparison. */
  wrongAnswer?: Pick<CaseResult, 'name' | 'size' | 'unit'>;
  /** The solution's lines, hottest first, if they were asked for. */
  profile?: HotLine[];
  /** What `bytes` counts, on a track that has it. */
  memory?: 'allocated' | 'peak';
  /** The labels of the solutions whose timed code prints. */
  prints: string[];
  /** A quicker call is too small to measure, and enters a ratio as this. */
  resolutionNs: number;
  /** Fresh processes for each solution. Each is one observation. */
  processes: number;
  /** How long the timing took, after the builds. */
  seconds: number;
  noisy: boolean;
  sandbox: string;
  warnings: string[];
}

export interface Identity {
  /** Unique in a result: `mine`, `previous`, `example`, an approach's title, a handle or a folder. */
  label: string;
  /** What the mentor reads, such as "your solution" or "iteration 1". */
  name: string;
  role: 'subject' | 'mine' | 'previous' | 'example' | 'approach' | 'community' | 'other';
  dir: string;
  /** Tells the mentor's edit of the download in question from the code that the student sent. */
  version?: 'edit' | 'original';
  /** Its public page. */
  url?: string;
}

export interface HotLine {
  /** Relative to the solution's folder. */
  file: string;
  line: number;
  /** Of the time in the solution's code and in what that calls, from 0 to 1. */
  share: number;
  source: string;
}

export interface Timing {
  /** For one call: the median over the processes. */
  medianNs: number;
  /** The median absolute deviation between processes. */
  spreadNs: number;
  tooSmall: boolean;
  /** The call was stopped, so `medianNs` is only a lower bound. */
  stopped?: true;
  allocations?: number;
  bytes?: number;
}

export interface Ratio {
  /** This solution's time over the other's. Null, like the interval, if no case allows one. */
  ratio: number | null;
  low: number | null;
  high: number | null;
  verdict: BenchVerdict;
}

export interface CaseResult extends Timing {
  name: string;
  size?: number;
  /** What the size counts, such as `words`. */
  unit?: string;
  /** Too slow to repeat within the time, so it has no part in any interval. */
  timedOnce?: true;
  /** A solution remembers its answers, so each timing is the first call of a fresh process. */
  afresh?: true;
  /** It is among the cases that `meanNs` and the comparisons cover. */
  counts: boolean;
  /** In the order of `comparisons`. */
  others: (Timing & Ratio & { against: string })[];
}

export interface Comparison extends Ratio, Omit<Identity, 'label'> {
  against: string;
  /** How many cases the ratio covers. */
  cases: number;
  /** They are only the large ones, because the small ones tell another story. */
  largeOnly?: true;
}

export interface GrowthPoint {
  size: number;
  ns: number;
}

export interface GrowthCurve {
  name: string;
  /** The solution's label. */
  solution: string;
  points: GrowthPoint[];
  /** Time grows as size to this power. Null if the points are too few or too uneven. */
  exponent: number | null;
  /** Such as "about quadratic". */
  words: string;
  /** What the job needs, where the exercise's description says so. */
  needs?: Growth;
  /** It surely grows faster than that. */
  needless?: true;
}

/** A solution surely grows faster than its job needs. */
export interface NeedlessGrowth {
  /** The sized input's name. */
  name: string;
  unit?: string;
  needs: Growth;
  exponent: number;
  /** The description's advice. */
  hint?: string;
  /** Two measured times, for one call. */
  small: GrowthPoint;
  large: GrowthPoint;
  /** The line that takes most of the time, if the track has a profiler and there is such a line. */
  hotLine?: HotLine;
}
