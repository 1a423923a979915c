import { copyFileSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Adapter, Context, Plan, Tool } from '../../adapter/index.ts';
import { unableError } from '../../base/errors.ts';
import { officialSettingsFile } from '../../base/settings/official-client.ts';
import { setting } from '../../base/settings/read.ts';
import { temporaryFolder } from '../../base/system/cleanup.ts';
import { packageRoot } from '../../base/system/paths.ts';
import { exerciseFiles, sourceFiles } from '../../workspace/files.ts';
import { folderAt } from '../../workspace/folder.ts';
import type { Solution } from '../../workspace/solution.ts';
import { type Limits, readLimits } from '../process/limits.ts';
import { chooseSandbox } from '../sandbox/choose.ts';
import { requireTools } from '../toolchain/find.ts';
import { saveAsPlainText } from './plain-text.ts';
import { type PlanRun, runPlan } from './run-plan.ts';
import type { Site } from './run-step.ts';
import { cachedFolder, trackCacheDir } from './shared-cache.ts';

export interface WorkbenchOptions {
  /** False for `--no-sandbox`. */
  sandbox: boolean;
  /** Seconds, in place of the `timeout` setting. */
  timeout?: number;
  warn(message: string): void;
}

/** A working copy of one solution, with the tools, sandbox and limits that its steps run under. */
export interface Workbench {
  context: Context;
  sandboxName: string;
  limits: Limits;
  run<Outcome>(plan: Plan<Outcome>, limits?: Partial<Limits>): Promise<PlanRun<Outcome>>;
  /** Makes further tools available, such as a linter's. Throws if a required one is missing. */
  addTools(tools: Tool[]): Promise<void>;
  /** Rewrites paths in a message so that they point at the real folder. */
  toRealPaths(text: string): string;
  close(): void;
}

export async function openWorkbench(
  solution: Solution,
  adapter: Adapter,
  options: WorkbenchOptions,
): Promise<Workbench> {
  const limits = readLimits(options.timeout);
  const [tools, sandbox] = await Promise.all([
    requireTools(adapter.tools),
    chooseSandbox(options.sandbox, options.warn),
  ]);
  const root = temporaryFolder();
  const site: Site = {
    // No slug starts with a dot, so these cannot clash with the copy.
    copy: join(root.path, solution.exercise),
    scratch: join(root.path, '.scratch'),
    home: join(root.path, '.home'),
    temporary: join(root.path, '.tmp'),
    cache: trackCacheDir(solution.track),
    privateFolders: [solution.dir, setting('workspace'), dirname(officialSettingsFile())],
    tools,
    sandbox,
  };
  for (const dir of [site.copy, site.scratch, site.home, site.temporary]) mkdirSync(dir);
  const source = solution.stagedIn ?? solution.dir;
  for (const file of sourceFiles(source)) {
    mkdirSync(dirname(join(site.copy, file)), { recursive: true });
    copyFileSync(join(source, file), join(site.copy, file));
  }

  const context = contextFor(solution, adapter, site, options.warn);
  saveAsPlainText(context, adapter.refuses);

  return {
    context,
    sandboxName: sandbox?.name ?? 'none',
    limits,
    run: (plan, overrides) => runPlan(plan, site, { ...limits, ...overrides }),
    addTools: async (more) => {
      tools.push(...(await requireTools(more)));
    },
    toRealPaths: (text) => text.replaceAll(site.copy, () => solution.dir),
    close: root.remove,
  };
}

function contextFor(solution: Solution, adapter: Adapter, site: Site, warn: Context['warn']): Context {
  return {
    track: solution.track,
    exercise: solution.exercise,
    files: exerciseFiles(solution, adapter),
    custom: solution.custom,
    copy: folderAt(site.copy),
    scratch: folderAt(site.scratch),
    cache: folderAt(site.cache),
    cached: (name, key, build) => cachedFolder(site.cache, name, key, build),
    harness: (path) => join(packageRoot, 'tracks', path),
    tool: (name) => site.tools.find((tool) => tool.name === name),
    env: process.env,
    warn,
    cannotRun: unableError,
  };
}
