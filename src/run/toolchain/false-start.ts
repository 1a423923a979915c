import { join, posix } from 'node:path';
import type { ExerciseFiles, Step, StepResult, TestReport } from '../../adapter/index.ts';
import { unableError } from '../../base/errors.ts';
import { packageRoot } from '../../base/system/paths.ts';
import { clip } from '../../base/text/format.ts';

const REFUSAL =
  /\b(unknown|unrecogni[sz]ed|unsupported|unexpected|invalid|illegal|bad|no such)\b[\w -]{0,20}\b(option|flag|switch|argument|parameter)|flag provided but not defined/i;
const SHOWN_LINES = 12;

interface Run {
  outcome: TestReport;
  steps: { step: Step; result: StepResult }[];
  limit?: string;
}

/** Throws if the tests never started because a tool refused a flag, or a harness of xr's did not build or load. */
export function refuseFalseStart({ outcome, steps, limit }: Run, files: ExerciseFiles, runnerArgs: string[]): void {
  const failed = steps.findLast(({ step, result }) => !result.ok && step.kind !== 'fetch');
  const statuses = new Set(outcome.tests.map(({ status }) => status));
  // A command that is judged by its exit code is reported as one failed test, however early it ended.
  const gotToTests = statuses.has('pass') || (!outcome.exitCodeOnly && (statuses.has('fail') || statuses.has('error')));
  if (!failed || limit || gotToTests) return;
  const { step, result } = failed;

  const refused = refusedFlag(step.args, result.output);
  if (refused && runnerArgs.includes(refused.flag)) {
    throw unableError('unsupported', `The test runner refused what follows "--": ${refused.line}`);
  }
  const advice = "This is not the solution's fault. Check the toolchain's version with: xr doctor";
  if (refused)
    throw unableError('harness_failed', `A tool refused the flag ${refused.flag}. ${advice}\n${refused.line}`);
  if (!statuses.has('fail') && !statuses.has('unfinished') && blamesOnlyHarness(result.output, files)) {
    const words = clip(result.output, SHOWN_LINES);
    throw unableError('harness_failed', `xr's test harness did not build or load. ${advice}\n${words}`);
  }
}

function refusedFlag(args: string[], output: string): { flag: string; line: string } | undefined {
  const flags = args.filter((arg) => /^--?[a-z]/i.test(arg));
  for (const line of output.split('\n').filter((text) => REFUSAL.test(text))) {
    const words = line.split(/[^\w+.-]+/).map((word) => word.replace(/\.$/, ''));
    const isNamed = (name: string): boolean => words.includes(name) || line.includes(`"${name.replace(/^-+/, '')}"`);
    const flag = flags.find((arg) => isNamed(arg.replace(/=.*/s, '')));
    if (flag) return { flag, line: line.trim() };
  }
  return undefined;
}

/** An error of the student's can pass through the harness, but then it names one of the exercise's files too. */
function blamesOnlyHarness(output: string, { solution, test }: ExerciseFiles): boolean {
  const harnessLines = output.split('\n').filter((line) => line.includes(join(packageRoot, 'tracks')));
  return harnessLines.length > 0 && ![...solution, ...test].some((path) => output.includes(posix.basename(path)));
}
