import type { Limit, Lint } from '../adapter/index.ts';

/** One test in Exercism's version 3 format. */
export interface TestRecord {
  name: string;
  status: 'pass' | 'fail' | 'error';
  message?: string;
  output?: string;
  test_code?: string;
  task_id?: number;
}

/** Why a solution did not pass, beyond its failed tests. */
export type Fault = 'compile' | 'crash' | 'limit' | 'no-tests' | 'not-run';

/** Which tests ran: the track's as served, the track's in place of changed ones, today's, the folder's, or unknown. */
export type TestOrigin = 'original' | 'restored' | 'latest' | 'as-is' | 'unchecked';

/** The names of the tests whose outcome differs from that of an earlier iteration. */
export interface SinceLast {
  iteration: number;
  fixed: string[];
  broken: string[];
}

export interface SlowRun {
  seconds: number;
  /** The part that the tests themselves took, if the adapter times them. */
  secondsInTests?: number;
  /** When the site stops a run on this track. */
  siteLimit: number;
  /** Near it or over it. */
  isNearLimit: boolean;
  slowest: { name: string; seconds: number }[];
}

/** What xr knows of why a solution did not pass, beyond what the tests say. */
export type Cause =
  /** `expected` are the files that the tests read. `isStub` is false if xr could not compare them with the track's. */
  | { kind: 'misplaced-work'; found: string[]; expected: string[]; isStub: boolean }
  | { kind: 'untouched-stub'; files: string[] }
  | { kind: 'changed-tests'; files: string[] }
  | { kind: 'own-test'; name: string; file: string }
  | { kind: 'missing-package' | 'newer-language'; name: string; version?: string; siteVersions: string[] };

/** What `xr test --json` prints: Exercism's version 3 result, and `xr`. */
export interface TestResult {
  version: 3;
  status: 'pass' | 'fail' | 'error';
  message?: string;
  /** The required tests that ran. */
  tests: TestRecord[];
  xr: {
    dir: string;
    track: string;
    exercise: string;
    runner: 'local' | 'container';
    /** The sandbox or the container engine, or `none`. */
    sandbox: string;
    testOrigin: TestOrigin;
    /** The names of the tests that the student added. */
    ownTests: string[];
    /** The names of required tests that did not run. */
    notRun: string[];
    lints: Lint[];
    warnings: string[];
    /** The names of optional tests that were left off. */
    optionalNotRun: string[];
    /** The results of optional tests, with `--optional`. */
    optional: TestRecord[];
    verdictFrom: 'per-test' | 'exit-code';
    fault?: Fault;
    limit?: Limit;
    /** A signal that xr did not send ended a process, so the result may say nothing of the solution. */
    wasKilled?: true;
    sinceLast?: SinceLast;
    slow?: SlowRun;
    /** Only if there are any. */
    causes?: Cause[];
  };
}
