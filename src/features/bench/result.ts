import type { BenchSource, LeftOutCase } from '../../adapter/index.ts';

export type BenchVerdict = 'faster' | 'slower' | 'inconclusive';

/** What `xr bench --json` prints. */
export interface BenchResult {
  source: BenchSource;
  track: string;
  exercise: string;
  solution: Identity;
  cases: CaseResult[];
  comparisons: Comparison[];
  growth: Growth[];
  leftOut: LeftOutCase[];
  /** Fresh processes for each solution. Each is one observation. */
  processes: number;
  /** How long the timing took, after the builds. */
  seconds: number;
  noisy: boolean;
  sandbox: string;
  warnings: string[];
}

export interface Identity {
  /** What the terminal calls it: `mine`, `previous`, a handle or a folder. */
  label: string;
  role: 'subject' | 'mine' | 'previous' | 'other';
  dir: string;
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
  /** Too slow to repeat within the time, so it has no part in any interval. */
  timedOnce?: true;
  /** In the order of `comparisons`. */
  others: (Timing & Ratio & { against: string })[];
}

export interface Comparison extends Ratio, Omit<Identity, 'label'> {
  against: string;
  /** How many cases the ratio covers. */
  cases: number;
}

export interface GrowthPoint {
  size: number;
  ns: number;
}

export interface Growth {
  name: string;
  /** The solution's label. */
  solution: string;
  points: GrowthPoint[];
  /** Time grows as size to this power. Null if the points are too few or too uneven. */
  exponent: number | null;
  /** Such as "about quadratic". */
  words: string;
}
