import { existsSync } from 'node:fs';
import { editFile } from '../../base/programs/editor.ts';
import { advise } from '../../base/terminal/output.ts';
import { exerciseFiles } from '../../workspace/files.ts';
import type { Solution } from '../../workspace/solution.ts';
import { findCustomFile, ownCustomPath } from './build/custom-file.ts';
import { requireBenchSupport } from './common/support.ts';

/** Opens the mentor's benchmark file. A new one starts as the bundled file, or else as the track's template. */
export async function editBenchmark(solution: Solution): Promise<void> {
  const { adapter, benchmarker } = await requireBenchSupport(solution.track);
  const path = ownCustomPath(solution, benchmarker);
  const seed =
    findCustomFile(solution, benchmarker)?.text ??
    benchmarker.template(solution.exercise, exerciseFiles(solution, adapter));
  if (await editFile(path, seed)) advise(`Saved ${path}\nRun it with: xr bench`);
  else advise(existsSync(path) ? `${path} is unchanged.` : 'Nothing was changed, so no file was kept.');
}
