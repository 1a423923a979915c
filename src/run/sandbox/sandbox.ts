import type { Launch, Supervised } from '../process/supervise.ts';

/** What a confined step may see. Everything else is hidden, and there is no network. */
export interface Policy {
  /** Read-only, besides the system's folders. */
  reads: string[];
  writes: string[];
  /** Files and folders inside `reads` that stay hidden. */
  hides: string[];
  /** The size of the private /tmp. */
  temporaryBytes: number;
}

export interface Sandbox {
  name: string;
  confine(launch: Launch, policy: Policy): Launch;
  /** The sandbox itself failed, so the result says nothing about the solution. */
  failedToStart(result: Supervised): boolean;
}

/** Why there is no sandbox, with the fix. */
export interface NoSandbox {
  problem: string;
}
