import { stripVTControlCharacters } from 'node:util';
import type { Adapter, Plan, StepResult, TestContext, TestReport } from '../../../src/adapter/index.ts';
import { isAtLeast } from '../../../src/adapter/versions.ts';
import { excuseOldInterpreter } from '../newer-features.ts';
import { type Command, END_MARK, type Entry } from './entry.ts';

const REQUIRED = 'the test command';
const OPTIONAL = 'the optional tests';
const TITLES = { build: 'Compiling', test: 'Running the tests', 'build-and-test': 'Building and running the tests' };

interface Failure {
  isCompileError: boolean;
  message: string;
  /** All that the failed command printed. */
  output: string;
}

export function exitCodeAdapter(entry: Entry): Adapter {
  return {
    tests: 'exit-code',
    verified: entry.verified ?? false,
    refuses: entry.refuses,
    tools: entry.tools,
    test: (context) => test(entry, context),
  };
}

function* test(entry: Entry, context: TestContext): Plan<TestReport> {
  const hasOptional = context.files.test.some((file) => entry.optional?.marker.test(context.copy.read(file) ?? ''));
  for (const file of context.files.test) {
    if (entry.activate) context.copy.edit(file, entry.activate);
    if (context.optional && entry.optional?.enable) context.copy.edit(file, entry.optional.enable);
  }
  const planned = entry.commands(context);
  const commands = Array.isArray(planned) ? planned : yield* planned;
  if (commands.length === 0) return { tests: [] };

  const name = hasOptional && context.optional ? OPTIONAL : REQUIRED;
  const leftOff = hasOptional && !context.optional ? [{ name: OPTIONAL, status: 'optional' as const }] : [];
  for (const command of commands) {
    const { program = entry.tools[0].name, does = 'test', args, ...settings } = command;
    const result = yield {
      kind: 'run',
      title: TITLES[does],
      command: program,
      args: command === commands.at(-1) ? [...args, ...context.runnerArgs] : args,
      builds: does !== 'test',
      mergeOutput: true,
      ...settings,
    };
    const failure = failureOf(entry, command, result);
    if (!failure) continue;
    const { isCompileError, message } = failure;
    const report: TestReport = isCompileError
      ? { tests: [], compileError: message }
      : { tests: [{ name, status: 'fail', message }, ...leftOff] };
    if (!result.limit) excuseToolchain(entry, context, failure.output, report);
    return report;
  }
  return { tests: [{ name, status: 'pass' }, ...leftOff] };
}

function failureOf(entry: Entry, command: Command, result: StepResult): Failure | undefined {
  const output = stripVTControlCharacters(result.output).replace(/\r\n?/g, '\n');
  const isBuild = command.does === 'build';
  const showsFailure = !isBuild && entry.failed?.test(output);
  const lacksProof = !isBuild && entry.passed?.test(output) === false;
  if (result.ok && !showsFailure && !lacksProof) return undefined;

  const isCompileError = !result.limit && (isBuild || entry.doesNotLoad?.test(output) === true);
  const lines = output.split('\n').filter((line) => line.trim() && line !== END_MARK && !entry.noise?.test(line));
  if (result.ok && !isCompileError) {
    lines.unshift('The command exited with 0, but its output does not show that every test ran and passed.');
  }
  return { isCompileError, message: lines.join('\n') || `The command exited with ${result.exitCode}.`, output };
}

/** Throws if the failure is not the student's. */
function excuseToolchain(entry: Entry, context: TestContext, output: string, report: TestReport): void {
  const [{ name: tool, install }] = entry.tools;
  for (const lack of [entry.missing ?? []].flat()) {
    const lacking = lack.sign.exec(output)?.[0];
    if (!lacking) continue;
    const problem = `The tests need something that is not installed (${lacking.trim()}).`;
    throw context.cannotRun('toolchain_missing', `${problem} Install it: ${lack.install}`);
  }
  if (entry.pastDownloads?.test(output) === false) {
    const problem = `${tool} stopped before the tests. It has to download packages first, which the sandbox forbids.`;
    const next = 'Read the solution and its build files. If you trust them, use --no-sandbox, or follow HELP.md.';
    const lastWords = output.trim().split('\n').slice(-8).join('\n');
    throw context.cannotRun('unsupported', `${problem} ${next}\n${lastWords}`);
  }
  if (entry.language) excuseOldInterpreter(context, { ...entry.language, tool, upgrade: install }, report);
  const [version = '', tracks = ''] = [context.tool(tool)?.version, entry.language?.trackVersion];
  if (entry.unstable && isAtLeast(version, tracks) && !version.startsWith(`${tracks}.`)) {
    context.warn(`${tool} ${version} is newer than Exercism's ${tracks}. If a failure looks wrong, try ${tracks}.`);
  }
  if (!entry.verified) {
    context.warn(`xr's command for ${context.track} is unverified. If the failure looks wrong, follow HELP.md.`);
  }
}
