import type { Adapter, Lint } from '../adapter/index.ts';
import { XrError } from '../base/errors.ts';
import { lintSolution } from './lint.ts';
import { ownAdaptersStamp } from './registry/own-adapters.ts';
import type { Runner } from './runner.ts';
import { refuseFalseStart } from './toolchain/false-start.ts';
import { findTool } from './toolchain/find.ts';
import { openWorkbench } from './workbench/workbench.ts';

/** Tests with the mentor's own toolchain, as the track's adapter describes. */
export async function localRunner(adapter: Adapter): Promise<Runner> {
  const tools = await Promise.all(adapter.tools.map(findTool));
  return {
    name: 'local',
    stamp: [tools.filter((tool) => !(tool instanceof XrError)), String(adapter.test), ownAdaptersStamp()],
    async test({ solution, changes }, { optional = false, runnerArgs = [], ...options }) {
      const workbench = await openWorkbench(solution, adapter, { ...options, changes });
      const { context, limits, tidyPaths, close } = workbench;
      try {
        const run = await workbench.run(adapter.test({ ...context, optional, runnerArgs }));
        if (adapter.tests === 'exit-code') run.outcome.exitCodeOnly = true;
        refuseFalseStart(run, context.files, runnerArgs);
        const lint = async (): Promise<Lint[]> =>
          adapter.linter ? lintSolution(adapter.linter, workbench, options) : [];
        return { run, files: context.files, sandbox: workbench.sandboxName, limits, tidyPaths, lint, close };
      } catch (error) {
        close();
        throw error;
      }
    },
  };
}
