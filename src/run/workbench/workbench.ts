import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Adapter, Context, Plan, Tool } from '../../adapter/index.ts';
import { unableError } from '../../base/errors.ts';
import { officialSettingsFile } from '../../base/settings/official-client.ts';
import { setting } from '../../base/settings/read.ts';
import { temporaryFolder } from '../../base/system/cleanup.ts';
import { packageRoot } from '../../base/system/paths.ts';
import { folderAt } from '../../workspace/folder.ts';
import type { Solution } from '../../workspace/solution.ts';
import { type Limits, readLimits } from '../process/limits.ts';
import { chooseSandbox } from '../sandbox/choose.ts';
import { requireTools } from '../toolchain/find.ts';
import { type PlanRun, runPlan } from './run-plan.ts';
import type { StepSetup } from './run-step.ts';
import { refuseStoppedSteps } from './sandbox-trial.ts';
import { cachedFolder, discardIfDamaged, trackCacheDir } from './shared-cache.ts';
import { type CopyOptions, makeWorkingCopy, type WorkingCopy, withoutFolders } from './working-copy.ts';

export interface WorkbenchOptions extends CopyOptions {
  /** False for `--no-sandbox`. */
  sandbox: boolean;
  /** Seconds, in place of the `timeout` setting. */
  timeout?: number;
  /** Shows no progress. */
  quiet?: boolean;
  /** Ends the step that is running, and rejects the run. */
  signal?: AbortSignal;
}

/** A working copy of one solution, with the tools, sandbox and limits that its steps run under. */
export interface Workbench {
  context: Context;
  sandboxName: string;
  limits: Limits;
  run<Outcome>(plan: Plan<Outcome>, limits?: Partial<Limits>): Promise<PlanRun<Outcome>>;
  /** Makes further tools available, such as a linter's. Throws if a required one is missing. */
  addTools(tools: Tool[]): Promise<void>;
  /** Makes the paths in a message relative to the solution. */
  tidyPaths(text: string): string;
  /** Checks the parts of the shared cache that the steps have used. Tells whether any was damaged, and so removed. */
  discardDamagedCache(): boolean;
  close(): void;
}

export async function openWorkbench(
  solution: Solution,
  adapter: Adapter,
  options: WorkbenchOptions,
): Promise<Workbench> {
  const limits = readLimits(options.timeout);
  const declared = [...adapter.tools];
  const tools = await requireTools(declared);
  const sandbox = await chooseSandbox(options, solution.isOwn);
  const root = temporaryFolder();
  const setup: StepSetup = {
    // No slug starts with a dot, so these cannot clash with the copy.
    copy: join(root.path, solution.exercise),
    scratch: join(root.path, '.scratch'),
    home: join(root.path, '.home'),
    temporary: join(root.path, '.tmp'),
    cache: trackCacheDir(solution.track),
    privateFolders: [solution.dir, setting('workspace'), dirname(officialSettingsFile())],
    tools,
    sandbox,
    quiet: options.quiet,
    signal: options.signal,
  };
  for (const dir of [setup.copy, setup.scratch, setup.home, setup.temporary]) mkdirSync(dir);
  const workingCopy = makeWorkingCopy(solution, adapter, setup.copy, options);

  const cacheEntries = new Set<string>();
  return {
    context: contextFor(solution, workingCopy, setup, options.warn, cacheEntries),
    sandboxName: sandbox?.name ?? 'none',
    limits,
    run: async (plan, overrides) => {
      const run = await runPlan(plan, setup, { ...limits, ...overrides });
      if (sandbox) await refuseStoppedSteps(run.steps, declared, setup);
      return run;
    },
    addTools: async (more) => {
      tools.push(...(await requireTools(more)));
      declared.push(...more);
    },
    tidyPaths: (text) => withoutFolders(text, [setup.copy, root.path]),
    discardDamagedCache: () => [...cacheEntries].filter(discardIfDamaged).length > 0,
    close: root.remove,
  };
}

function contextFor(
  solution: Solution,
  { copy, files }: WorkingCopy,
  setup: StepSetup,
  warn: Context['warn'],
  cacheEntries: Set<string>,
): Context {
  return {
    track: solution.track,
    exercise: solution.exercise,
    files,
    custom: solution.custom,
    copy,
    scratch: folderAt(setup.scratch),
    cache: folderAt(setup.cache),
    *cached(name, key, build) {
      const entry = yield* cachedFolder(setup.cache, name, key, build);
      cacheEntries.add(entry.path());
      return entry;
    },
    harness: (path) => join(packageRoot, 'tracks', path),
    tool: (name) => setup.tools.find((tool) => tool.name === name),
    env: process.env,
    offline: setting('offline') === 'true',
    warn,
    cannotRun: unableError,
  };
}
