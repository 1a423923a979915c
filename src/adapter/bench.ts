import type { Context } from './context.ts';
import type { ExerciseFiles } from './files.ts';
import type { Plan, Step } from './step.ts';

/** Where cases come from: a file in `benches/`, benchmarks that ship with the exercise, or its unit tests. */
export type BenchSource = 'custom' | 'exercise' | 'tests';

/**
 * How one track is benchmarked. It builds a harness, which only lists cases and yields samples. Scheduling,
 * statistics, growth and display are the core's.
 *
 * The core starts the harness many times, with the paths of two UTF-8 files in its environment. Fields are separated
 * by one space, and the last may hold spaces but no line break.
 *
 * `XR_BENCH_JOBS` is to be read. It is empty when the core only wants the list. Each line is a job:
 *
 *     INDEX SIZE NANOSECONDS     time the case at INDEX in the list (from 0) for about this long; SIZE is 0 if plain
 *
 * `XR_BENCH_REPORT` is to be written, and flushed after each `start` and `end`:
 *
 *     case plain NAME            first every case, in the same order in every process,
 *     case sized NAME            without running any
 *     idle CALLS NANOSECONDS     optionally, batches of a case that does nothing: the core takes its time off
 *     start                      then for each job, in order:
 *     sample CALLS NANOSECONDS [ALLOCATIONS BYTES]     totals for one batch of calls
 *     skip REASON                if the case failed or cannot be repeated; this voids the job's samples
 *     end
 *
 * For a job, set the case up, then time a batch of one call. While time is left, time another batch, twice as large
 * if the last took under a twentieth of the job's time. Report every batch: the core drops the warm-up. Hide inputs
 * and results from the optimiser, and discard what the solution prints.
 *
 * `XR_BENCH_MODE` is `time` for all that. A harness may ignore it, or change its ways for these values:
 *
 * - `output`: leave stdout and stderr as they are, and flush them at the end. The core looks for code that prints.
 * - `memory`, if the benchmarker sets `memory`: in place of samples, a job reports on one call after the first, as
 *   `memory BYTES [ALLOCATIONS]`.
 * - `profile`, if it sets `profiles`: a job repeats its call under a profiler. Each stack that was seen is reported as
 *   `stack WEIGHT`, in any one unit, and then `frame LINE PATH` for each of its frames, innermost first. A path is
 *   absolute, or relative to the working copy. Stacks may come at any point after the list of cases.
 */
export interface Benchmarker {
  /** Of custom files, without the dot. */
  extension: string;
  /** A custom file that runs as it is, for `xr bench edit`. */
  template(exercise: string, files: ExerciseFiles): string;
  /** A call quicker than this is mostly the harness's own loop, and is reported as too small to measure. */
  resolutionNs: number;
  /** The least time worth giving a job, which a JIT compiler needs more of. Default: 2. */
  leastJobMs?: number;
  /** The most that loading and compiling add to a first call. More than that is its work. Default: `leastJobMs`. */
  coldCallMs?: number;
  /** What the harness counts in the mode `memory`: the bytes that a call allocates, or the most that it holds. */
  memory?: 'allocated' | 'peak';
  /** The harness knows the mode `profile`. */
  profiles?: boolean;
  /** Fits a file of a reference solution to the student's version of the exercise, whose file it replaces. */
  fitReference?(path: string, text: string, studentText: string): string;
  /**
   * Every file in the working copy that this source's cases are made of, or none if the exercise lacks that source.
   * The core gives one solution's files to all that it compares, so that all run the same cases.
   */
  caseFiles(context: Context, source: 'exercise' | 'tests'): string[];
  /** Builds the harness, optimised, in a fresh working copy. */
  build(context: BenchContext): Plan<BenchBuild>;
}

export interface BenchContext extends Context {
  source: BenchSource;
  /** The custom file's text, if that is the source. Otherwise empty. */
  customText: string;
  /** What `caseFiles` named, already in the working copy. Empty for a custom file. */
  caseFiles: string[];
  /** This build will be profiled, so it must keep its line numbers. */
  profiled?: boolean;
}

export type BenchBuild = BuiltHarness | { compileError: string };

export interface BuiltHarness {
  /** Starts one process of the harness, as a `run` step. It should start quickly: do all other work in `build`. */
  start: Omit<Step, 'kind' | 'title'>;
  /** Cases that were ruled out from their source, and that the harness does not list. */
  leftOut?: LeftOutCase[];
}

export interface LeftOutCase {
  name: string;
  /** Such as "it sleeps". */
  reason: string;
}
