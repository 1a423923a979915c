import type { FoundTool, Tool } from '../../adapter/index.ts';
import { firstVersionIn, isAtLeast } from '../../adapter/versions.ts';
import { unableError, XrError } from '../../base/errors.ts';
import { ask } from '../../base/programs/ask.ts';
import { locate } from '../../base/programs/locate.ts';
import { lookBehindLauncher, versionChoiceFiles } from './launchers.ts';
import { type Probed, rememberProbe } from './probe-cache.ts';

/** The tool, or the error that says what is wrong with it and how to install it. */
export async function findTool(tool: Tool): Promise<FoundTool | XrError> {
  let tooOld: FoundTool | undefined;
  for (const command of tool.commands ?? [tool.name]) {
    const found = await examine(tool, command);
    if (!found) continue;
    if (!tool.minimum || !found.version || isAtLeast(found.version, tool.minimum)) return found;
    tooOld ??= found;
  }
  const fix = `Install it: ${tool.install}`;
  if (!tooOld) return unableError('toolchain_missing', `${tool.name} is not installed, or does not start. ${fix}`);
  const problem = `${tool.name} ${tooOld.version} is too old: this track needs ${tool.minimum} or later.`;
  return unableError('toolchain_too_old', `${problem} ${fix}`);
}

/** The tools that are usable. Throws if a required one is not. */
export async function requireTools(tools: Tool[]): Promise<FoundTool[]> {
  const outcomes = await Promise.all(tools.map(findTool));
  return outcomes.flatMap((outcome, index) => {
    if (!(outcome instanceof XrError)) return [outcome];
    if (tools[index]?.optional) return [];
    throw outcome;
  });
}

async function examine(tool: Tool, command: string): Promise<FoundTool | undefined> {
  const launcher = locate(command);
  if (!launcher) return undefined;
  const question = [tool.name, launcher, tool.probe, tool.reads, String(tool.inspect)];
  return rememberProbe(question, () => probe(tool, launcher));
}

async function probe(tool: Tool, launcher: string): Promise<Probed<FoundTool> | undefined> {
  const path = await lookBehindLauncher(launcher);
  if (!path) return undefined;
  const reply = tool.probe === false ? { ok: true, output: '' } : await ask(path, tool.probe ?? ['--version']);
  if (!reply.ok || tool.answers?.test(reply.output) === false) return undefined;
  const learned = tool.inspect?.(reply.output) ?? {};
  const answer: FoundTool = {
    name: tool.name,
    path: learned.path ?? path,
    version: learned.version ?? firstVersionIn(reply.output) ?? '',
    reads: [...(tool.reads ?? []), ...(learned.reads ?? [])],
    facts: learned.facts ?? {},
  };
  return { answer, dependsOn: [launcher, answer.path, ...answer.reads, ...versionChoiceFiles()] };
}
