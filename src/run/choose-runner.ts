import type { Adapter } from '../adapter/index.ts';
import { XrError } from '../base/errors.ts';
import { setting } from '../base/settings/read.ts';
import { localRunner } from './local-runner.ts';
import { findAdapter, unknownTrack } from './registry/registry.ts';
import type { Runner } from './runner.ts';
import { detectSandbox } from './sandbox/choose.ts';
import { findTool } from './toolchain/find.ts';

export type RunnerChoice = 'auto' | 'local' | 'container';

export interface RunnerOptions {
  /** In place of the `runner` setting. */
  runner?: RunnerChoice;
  /** False for `--no-sandbox`. */
  sandbox: boolean;
  /** Asks and prints nothing. */
  quiet?: boolean;
}

/** How the mentor's own toolchain could test a track. */
export type LocalState = 'ready' | 'unconfined' | 'absent';

export async function localState(adapter: Adapter | undefined, wantsSandbox: boolean): Promise<LocalState> {
  if (!adapter || adapter.tests === 'none') return 'absent';
  const tools = await Promise.all(adapter.tools.filter(({ optional }) => !optional).map(findTool));
  if (tools.some((tool) => tool instanceof XrError)) return 'absent';
  if (!wantsSandbox || setting('sandbox') === 'off') return 'ready';
  return 'problem' in (await detectSandbox()) ? 'unconfined' : 'ready';
}

/** The local toolchain where it is installed and can be confined, else a container, else the local one after all. */
export async function chooseRunner(track: string, options: RunnerOptions): Promise<Runner> {
  const adapter = await findAdapter(track);
  const choice = options.runner ?? setting('runner');
  if (choice === 'container' || (choice === 'auto' && (await localState(adapter, options.sandbox)) !== 'ready')) {
    const { containerRunner } = await import('./container/container-runner.ts');
    const runner = await containerRunner(track, adapter, { isRequired: choice === 'container', quiet: options.quiet });
    if (runner) return runner;
  }
  if (!adapter) throw unknownTrack(track);
  return localRunner(adapter);
}

/** Whether a solution on this track would run confined. It runs and prints nothing. */
export async function isSandboxed(track: string, options: RunnerOptions): Promise<boolean> {
  const runner = await chooseRunner(track, { ...options, quiet: true }).catch(() => undefined);
  if (runner?.name !== 'local') return runner !== undefined;
  return options.sandbox && setting('sandbox') !== 'off' && !('problem' in (await detectSandbox()));
}
