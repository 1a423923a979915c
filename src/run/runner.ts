import type { ExerciseFiles, Lint, TestReport } from '../adapter/index.ts';
import type { Input } from './input/input.ts';
import type { Limits } from './process/limits.ts';
import type { TestResult } from './result.ts';
import type { PlanRun } from './workbench/run-plan.ts';
import type { WorkbenchOptions } from './workbench/workbench.ts';

export interface RunOptions extends WorkbenchOptions {
  optional?: boolean;
  runnerArgs?: string[];
  packagesToOmit?: string[];
}

export type RunnerInput = Pick<Input, 'solution' | 'changes' | 'exercise' | 'config'>;

/** A way to get a test report: the mentor's own toolchain, or Exercism's container. */
export interface Runner {
  name: TestResult['xr']['runner'];
  /** Changes whenever something that could change a report does, such as a compiler's version. */
  stamp: unknown;
  test(input: RunnerInput, options: RunOptions): Promise<TestRun>;
}

/** One run of the tests, whose working copy stays until it is closed. */
export interface TestRun {
  run: PlanRun<TestReport>;
  files: ExerciseFiles;
  sandbox: string;
  limits: Limits;
  /** Makes the paths in a message relative to the solution. */
  tidyPaths(text: string): string;
  lint(): Promise<Lint[]>;
  close(): void;
}
