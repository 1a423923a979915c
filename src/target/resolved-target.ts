import type { Solution } from '../workspace/solution.ts';

/** A solution that lies in its folder with everything that its tests need. */
export interface ResolvedTarget {
  solution: Solution;
  /** Already shown on stderr; kept for `--json`. */
  warnings: string[];
  /** Only with `early`: README.md and its kind, still on their way. Resolves to further warnings, and never fails. */
  documents?: Promise<string[]>;
}
