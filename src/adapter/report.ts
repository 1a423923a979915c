/** What an adapter saw. The core alone turns it into a verdict. */
export interface TestReport {
  /** Every test that is known to exist, in the order of the test file, whether or not it ran. */
  tests: ReportedTest[];
  /** The compiler's or loader's message, when the tests could not start. */
  compileError?: string;
  /** Why the report may be incomplete, such as a runner that never reached its end. It rules out a pass. */
  crash?: string;
  /** This run's verdict rests on an exit code alone, although the adapter usually reports each test. */
  exitCodeOnly?: boolean;
}

export interface ReportedTest {
  name: string;
  /**
   * Besides the three results:
   * - `unfinished`: it started and never ended, so it is the one that hung or crashed;
   * - `not-run`: a required test that was skipped or never reached, which rules out a pass;
   * - `optional`: the track leaves it off by design.
   */
  status: 'pass' | 'fail' | 'error' | 'unfinished' | 'not-run' | 'optional';
  /** The failed assertion or the error. */
  message?: string;
  /** What the student's code printed during the test. */
  output?: string;
  /** The test's source. */
  code?: string;
  /** The file that holds the test, relative to the working copy. It tells the student's own tests from the track's. */
  file?: string;
  /** The task of a concept exercise, counted from 1. */
  taskId?: number;
  /** How long the test took. A slow run names its slowest tests. */
  seconds?: number;
}

export interface Lint {
  /** The linter's name. */
  tool: string;
  /** Absolute, or relative to the working copy. */
  file: string;
  line: number;
  column?: number;
  rule?: string;
  message: string;
}
