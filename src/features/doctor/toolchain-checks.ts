import { basename } from 'node:path';
import type { Tool } from '../../adapter/index.ts';
import { XrError } from '../../base/errors.ts';
import { setting } from '../../base/settings/read.ts';
import { localState } from '../../run/choose-runner.ts';
import type { ImageInventory } from '../../run/container/inventory.ts';
import { findAdapter, knownTracks, requireAdapter } from '../../run/registry/registry.ts';
import { detectSandbox } from '../../run/sandbox/choose.ts';
import { findTool, requireTools } from '../../run/toolchain/find.ts';
import { refuseStoppedTools } from '../../run/workbench/sandbox-trial.ts';
import { trackCacheDir } from '../../run/workbench/shared-cache.ts';
import { studentsDir, subfolders } from '../../workspace/solutions.ts';
import { trackMeant } from '../tracks/known-track.ts';
import { type Check, check, type Finding, healthy } from './check.ts';
import { describeImage } from './container-checks.ts';

const POPULAR_TRACKS = ['go', 'javascript', 'python', 'rust', 'typescript'];

/** A track that was asked about must work. The others are a matter of what the mentor wants to mentor. */
export async function checkToolchains(named: string[], pendingStock: Promise<ImageInventory>): Promise<Check[]> {
  // The check of the containers reports a failure.
  const stock = await pendingStock.catch(() => undefined);
  const tracks = named.length > 0 ? named : await likelyTracks(stock);
  return Promise.all(
    tracks.map((track) => check(track, () => examineTrack(track, stock), named.length > 0 ? 'fail' : 'warn')),
  );
}

async function likelyTracks(stock: ImageInventory | undefined): Promise<string[]> {
  const likely = [...POPULAR_TRACKS, ...tracksInWorkspace()];
  return (await knownTracks()).filter((track) => likely.includes(track) || stock?.holderOf(track));
}

function tracksInWorkspace(): string[] {
  try {
    return [setting('workspace'), ...subfolders(studentsDir())].flatMap(subfolders).map((dir) => basename(dir));
  } catch {
    // The checks of the settings and the workspace report this.
    return [];
  }
}

async function examineTrack(track: string, stock: ImageInventory | undefined): Promise<Finding> {
  const image = stock && (await describeImage(track, stock));
  if (!image) return examineToolchain(track);
  if ((await localState(await findAdapter(track), false)) === 'absent') return healthy(`in a container: ${image}`);
  const local = await examineToolchain(track);
  return { ...local, message: `${local.message}; also ${image}` };
}

async function examineToolchain(track: string): Promise<Finding> {
  const meant = await trackMeant(track);
  if (meant) return { status: 'fail', message: `There is no such track. Did you mean ${meant}?` };
  const adapter = await requireAdapter(track);
  if (adapter.tests === 'none')
    return { status: 'warn', message: "xr cannot run this track's tests. Its HELP.md says how to." };
  const [needed, linter] = await Promise.all([survey(adapter.tools), survey(adapter.linter?.tools ?? [])]);
  if (needed.problem) throw needed.problem;
  await tryInSandbox(track, adapter.tools);
  const found = [...new Set([...needed.found, ...linter.found])].join(', ');
  if (linter.problem) return { status: 'warn', message: `${found}. No linting: ${linter.problem.message}` };
  return healthy(found || 'needs no further tools');
}

async function tryInSandbox(track: string, tools: Tool[]): Promise<void> {
  if (setting('sandbox') === 'off') return;
  const sandbox = await detectSandbox();
  if ('problem' in sandbox) return;
  const setup = { sandbox, tools: await requireTools(tools), cache: trackCacheDir(track), privateFolders: [] };
  await refuseStoppedTools(
    tools.filter(({ optional }) => !optional),
    setup,
  );
}

async function survey(tools: Tool[]): Promise<{ found: string[]; problem?: XrError }> {
  const outcomes = await Promise.all(tools.map(findTool));
  const found = outcomes.flatMap((tool) => (tool instanceof XrError ? [] : `${tool.name} ${tool.version}`.trim()));
  const problems = outcomes.filter((outcome) => outcome instanceof XrError);
  const required = problems.find((problem) => !tools[outcomes.indexOf(problem)]?.optional);
  return { found, problem: required };
}
