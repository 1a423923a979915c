import { EXIT, errnoOf } from '../base/errors.ts';
import { dataDir } from '../base/system/paths.ts';
import { NO_PROGRAMS_FROM_CURRENT_FOLDER } from '../base/system/windows.ts';
import { clearProgress, complain } from '../base/terminal/output.ts';
import { closeInheritedDescriptors } from '../run/process/descriptors.ts';

let prepared = false;

/** What every command relies on, whether xr started the process or is a plugin in another program. */
export function prepareProcess(): void {
  if (prepared) return;
  prepared = true;
  closeInheritedDescriptors();
  if (process.platform === 'win32') Object.assign(process.env, NO_PROGRAMS_FROM_CURRENT_FOLDER);
  // Exiting runs the clean-ups that are due: see base/system/cleanup.ts.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(EXIT.interrupted));
  process.on('exit', clearProgress);
  // A reader that has seen enough, such as `head`, must not change the exit code. It comes before oclif's, which throws.
  process.stdout.prependListener('error', (error) => {
    if (errnoOf(error) === 'EPIPE') return;
    complain(`Could not write the output (${error.message}). Nothing that was saved before is lost.`);
    process.exit(EXIT.unable);
  });
  // oclif looks for plugins there, and its own default differs on macOS and Windows.
  process.env.XR_DATA_DIR = dataDir();
}
