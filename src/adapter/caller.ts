import type { BenchBuild } from './bench.ts';
import type { Context } from './context.ts';
import type { Value } from './description.ts';
import type { Plan } from './step.ts';

/**
 * How one track calls a solution with inputs that xr chooses. It builds a harness, which only makes the calls and
 * reports what came back. The inputs, the right answers and the judging are the core's, outside the sandbox.
 *
 * The harness is started with the paths of two UTF-8 files in its environment. `XR_CALLS` is to be read. Each line is
 * a job, with the arguments as a JSON list in the order of the call's `parameters`:
 *
 *     INDEX NANOSECONDS ARGUMENTS     make the call at INDEX in `calls` (from 0)
 *
 * `XR_REPLIES` is to be written, and flushed after each `start` and OUTCOME. For each job, in order:
 *
 *     start                 once the solution is loaded and the arguments are made
 *     OUTCOME               of running the call's code
 *     changed ARGUMENTS     if that changed an argument: all of them, as they are now
 *     again OUTCOME         of running the code's last line again, unless the call is `once` or had no answer
 *     end
 *
 * An OUTCOME is one line: `answer JSON`; `refused TEXT`, for an error that the solution gave on purpose; or
 * `crashed TEXT`. An empty optional value is `null`, a set or a tuple is a list, a character is a string, and one of
 * the call's `constants` is the string that it stands for. An integer has all of its digits.
 *
 * If the solution's types cannot hold the arguments, the job has only `start`, `skip REASON` and `end`.
 *
 * If NANOSECONDS is not 0, the job is timed, and there is no `again`. It reports `sample 1 NANOSECONDS` for the call
 * that gave the outcome, and then times all of the code as a `Benchmarker`'s harness does, in the same modes. Making
 * the arguments is not timed. If the call changes or consumes them, each call gets its own. Where it can,
 * a harness gives the lesser of wall time and CPU time, so that a busy machine does not stretch a sample.
 *
 * The harness discards what the solution prints, and gives it an empty stdin.
 */
export interface Caller {
  /** By exercise, what departs from the convention. Of a list, the first whose `when` holds is taken. */
  bindings: Record<string, Binding | Binding[]>;
  /** The `code` of a call whose binding gives none. */
  convention(call: Pick<BoundCall, 'name' | 'parameters'>, exercise: string): string;
  /** Builds the harness in a fresh working copy. A binding that does not compile against the solution does not fit. */
  build(context: CallContext): Plan<BenchBuild>;
  /** A value as source code: the argument for this parameter, or else the call's answer. */
  literal(value: Value, call: BoundCall, parameter?: string): string;
  /** A test in the track's own framework that fails on the solution, ready to paste into the exercise's test file. */
  test(failure: FailingCall): string;
}

/** How one exercise is called on one track. */
export interface Binding {
  /** What the exercise's tests must hold, where signatures have changed over the years. */
  when?: RegExp;
  /** By the description's name for it. A call that the track lacks is `false`. */
  calls?: Record<string, CallBinding | string | false>;
  /** Lines that the code needs before it, such as imports. A test file is taken to have them. */
  imports?: string;
  /** The kinds of input, plain or sized, whose rule this track does not have. */
  off?: string[];
}

/** A string is short for `{ code }`. */
export interface CallBinding {
  /**
   * Source code, as a test would have it. The last line is the expression that gives the answer, and any lines before
   * it prepare for that. `$name` stands for an argument.
   */
  code?: string;
  /** Turns the description's arguments into the track's, by name. */
  args?(...args: never[]): Record<string, Value>;
  /** Turns the description's answer into what the code gives on this track. `null` still means a refusal. */
  answer?(answer: never, ...args: never[]): Value;
  /** Leaves out the inputs that this track cannot take, such as a negative number for an unsigned type. */
  takes?(...args: never[]): boolean;
  /** The source code for strings that the track has as constants or enums, in the arguments or the answer. */
  constants?: Record<string, string>;
  /** On a typed track, the types that depart from its convention: by parameter, and as `answer`. */
  types?: Record<string, string>;
  /** How the track's tests expect a refusal, where that departs from the convention, such as an error's class or `null`. */
  refusal?: string;
  /** The last line changes an object on purpose, so it is not run again. */
  once?: boolean;
  /** The code to show for these arguments, where `code` interprets a list of steps. It has the same form. */
  shown?(...args: never[]): string;
  /** In place of the description's. */
  unordered?: boolean;
  tolerance?: number;
  changesArguments?: boolean;
}

/** A call of the description, with its binding and the convention applied. */
export interface BoundCall extends Omit<CallBinding, 'args' | 'answer' | 'takes' | 'shown'> {
  name: string;
  code: string;
  parameters: string[];
  /** The plain inputs and their answers in the track's form, from which a typed track can tell the types. */
  examples: { args: Value[]; answer: Value }[];
}

export interface CallContext extends Context {
  calls: BoundCall[];
  imports: string;
  /** The build is for a benchmark. Otherwise it should be quick, and check overflow as the tests' build does. */
  optimised: boolean;
  /** This build will be profiled, so it must keep its line numbers. */
  profiled?: boolean;
}

export type Fault = 'wrong-answer' | 'crash' | 'no-answer' | 'second-call' | 'changed-argument';

export interface FailingCall {
  /** Its `code` is the one to show. */
  call: BoundCall;
  args: Value[];
  /** `null` for a refusal. */
  expected: Value;
  fault: Fault;
  /** The parameter whose argument was changed. */
  changed?: string;
  /** A few lower-case words to name the test by. */
  title: string;
  exercise: string;
}
