import { join } from 'node:path';
import type { FoundTool, Step, StepResult, Tool } from '../../adapter/index.ts';
import { unableError, XrError } from '../../base/errors.ts';
import { temporaryFolder } from '../../base/system/cleanup.ts';
import { packageRoot } from '../../base/system/paths.ts';
import { lastLines } from '../../base/text/format.ts';
import { readLimits } from '../process/limits.ts';
import { rememberProbe } from '../toolchain/probe-cache.ts';
import type { RanStep } from './run-plan.ts';
import { runStep, type StepSetup } from './run-step.ts';

const TRIAL_SECONDS = 60;

/** What a trial has in common with a real run. It gets no folder of a solution. */
export type TrialSetup = Pick<StepSetup, 'tools' | 'sandbox' | 'cache' | 'privateFolders' | 'signal'>;

type Failure = Pick<StepResult, 'exitCode' | 'output'>;

/** Throws if one of these tools starts outside the sandbox but not inside. */
export async function refuseStoppedTools(tools: Tool[], setup: TrialSetup): Promise<void> {
  for (const tool of tools) {
    const failure = await failureInSandbox(tool, setup);
    if (failure) throw stoppedError(tool, failure);
  }
}

/** Throws if a step failed just as one of its tools does in the sandbox without any solution. */
export async function refuseStoppedSteps(steps: RanStep[], tools: Tool[], setup: TrialSetup): Promise<void> {
  for (const { step, result } of steps) {
    if (result.ok || result.limit || step.kind === 'fetch') continue;
    // One tool may start another, as make does the compiler, and then names it.
    const words = new Set([step.command, ...result.output.split(/[^\w+-]+/)]);
    for (const tool of tools.filter(({ name }) => words.has(name))) {
      const failure = await failureInSandbox(tool, setup, step.reads);
      if (failure && failsAlike(result, failure)) throw stoppedError(tool, failure);
    }
  }
}

async function failureInSandbox(tool: Tool, setup: TrialSetup, reads?: string[]): Promise<Failure | undefined> {
  const found = setup.tools.find(({ name }) => name === tool.name);
  if (!found || !setup.sandbox || tool.probe === false) return undefined;
  const step: Step = { kind: 'run', title: '', command: tool.name, args: tool.probe ?? ['--version'], reads };
  let failure: Failure | undefined;
  await rememberProbe(['sandbox trial', setup.sandbox.name, found], async () => {
    failure = await failureOf(step, setup);
    // A tool that fails outside as well only misses a variable that its adapter would give it.
    if (failure && (await failureOf(step, { ...setup, sandbox: undefined }))) failure = undefined;
    return failure ? undefined : { answer: true, dependsOn: filesBehind(found) };
  });
  return failure;
}

function filesBehind({ path, reads }: FoundTool): string[] {
  return [path, ...reads, join(packageRoot, 'package.json')];
}

async function failureOf(step: Step, setup: TrialSetup): Promise<Failure | undefined> {
  const { path, remove } = temporaryFolder();
  const folders = { copy: path, scratch: path, home: path, temporary: path };
  try {
    const result = await runStep(step, { ...setup, ...folders, quiet: true }, readLimits(TRIAL_SECONDS));
    return result.ok || result.limit ? undefined : result;
  } catch (error) {
    if (!(error instanceof XrError)) throw error;
    return { exitCode: 1, output: lastLines(error.message, 1) };
  } finally {
    remove();
  }
}

function failsAlike(step: Failure, trial: Failure): boolean {
  const withoutNumbers = (text: string): string => text.replace(/\d+/g, '0');
  const complaint = withoutNumbers(lastLines(trial.output.trim(), 1).trim());
  return complaint ? withoutNumbers(step.output).includes(complaint) : step.exitCode === trial.exitCode;
}

function stoppedError({ name }: Tool, { exitCode, output }: Failure): XrError {
  const problem = `${name} starts outside the sandbox but not inside, which is no solution's fault.`;
  const next = 'Use --runner container, or --no-sandbox if you trust the code.';
  const complaint = lastLines(output.trim(), 5) || `It exited with ${exitCode}.`;
  return unableError('sandbox_failed', `${problem} ${next}\n${complaint}`);
}
