/** One command, run without a shell. */
export interface Step {
  /**
   * What the step may touch:
   * - `fetch`: the network, the mentor's environment and the shared cache. It is not sandboxed, so it must never see
   *   the student's code or configuration: it starts in an empty folder unless `cwd` names one in the cache.
   * - `compile`: the working copy and the shared cache, but it must not be able to execute anything of the student's.
   * - `run`: the working copy, with the shared cache read-only. Anything that can execute the student's code is this.
   */
  kind: 'fetch' | 'compile' | 'run';
  /** Shown as progress, such as "Running the tests". */
  title: string;
  /** The name of a declared tool, or a path (absolute, or relative to `cwd` and starting with `./`). */
  command: string;
  args: string[];
  /** Absolute, or relative to the working copy, which is the default. */
  cwd?: string;
  env?: Record<string, string>;
  stdin?: string;
  /** Sends stderr into stdout, so that `output` is in the exact order of writing. It has no effect on Windows. */
  mergeOutput?: boolean;
  /** Further absolute paths that the sandbox shows read-only. */
  reads?: string[];
  /** Marks a `run` step that builds or lints. Its time counts against the build's limit and not the tests'. */
  builds?: boolean;
  /** The adapter judges this step's failure. Otherwise a failed fetch ends xr, and any failed step rules out a pass. */
  mayFail?: boolean;
  /**
   * A `run` step that the plan will yield later if this one succeeds, and that needs nothing from it. xr may run both at
   * once, and hands over the result when that same object is yielded. If this step fails, the other is stopped.
   */
  ahead?: Step;
}

export type Limit = 'time' | 'build-time' | 'memory' | 'processes' | 'file-size' | 'output';

export interface StepResult {
  /** The step ended by itself with exit code 0. */
  ok: boolean;
  /** 128 plus the signal's number if one ended it. */
  exitCode: number;
  stdout: string;
  stderr: string;
  /** Both streams, in the order they arrived. */
  output: string;
  /** The limit that stopped the step. The core explains it, and does not start the plan's further steps. */
  limit?: Limit;
}

/** A generator that yields steps, is handed the result of each, and returns what it made of them. */
export type Plan<Outcome> = Generator<Step, Outcome, StepResult>;
