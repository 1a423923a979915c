import { run, settings } from '@oclif/core';
import { EXIT, errnoOf } from '../base/errors.ts';
import { dataDir, packageRoot } from '../base/system/paths.ts';
import { clearProgress } from '../base/terminal/output.ts';
import { closeInheritedDescriptors } from '../run/process/descriptors.ts';
import { normaliseArguments } from './arguments.ts';
import { COMMANDS } from './commands/index.ts';
import { reportFailure } from './failure.ts';
import { XrHelp } from './help.ts';

// oclif reads these exports: see `oclif` in package.json.
export { COMMANDS, XrHelp };

export async function main(): Promise<void> {
  closeInheritedDescriptors();
  // Exiting runs the clean-ups that are due: see system/cleanup.ts.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(EXIT.interrupted));
  process.on('exit', clearProgress);
  // A reader that has seen enough, such as `head`, must not change the exit code.
  process.stdout.on('error', (error) => {
    if (errnoOf(error) !== 'EPIPE') throw error;
  });
  settings.enableAutoTranspile = false;
  // oclif looks for plugins there, and its own default differs on macOS and Windows.
  process.env.XR_DATA_DIR = dataDir();

  let argv = process.argv.slice(2);
  try {
    argv = normaliseArguments(argv, Object.keys(COMMANDS));
    await run(argv, { root: packageRoot });
  } catch (error) {
    process.exitCode = reportFailure(error, argv);
  }
}
