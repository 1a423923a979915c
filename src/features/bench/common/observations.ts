/** What timing yields, before any conclusion is drawn. Solutions are in the same order throughout: each is a "side". */

/** What one process saw of one case, for one call. */
export interface Observation {
  ns: number;
  allocations?: number;
  bytes?: number;
}

/** A case that has been tried once, and works for every solution. */
export interface ProbedCase {
  name: string;
  size?: number;
  unit?: string;
  /** Only the first call of a process does the work. */
  afresh?: true;
  /** What one call cost each solution. */
  probes: { ns: number; stopped?: true }[];
}

export interface Series extends ProbedCase {
  /** For each solution, one observation from each round. */
  observed: Observation[][];
  failure?: string;
}
