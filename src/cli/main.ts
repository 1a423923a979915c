import { Config, handle, run, settings } from '@oclif/core';
import { packageRoot } from '../base/system/paths.ts';
import { normaliseArguments } from './arguments.ts';
import { prepareProcess } from './prepare-process.ts';

export async function main(): Promise<void> {
  prepareProcess();
  settings.enableAutoTranspile = false;
  let argv = process.argv.slice(2);
  let config: Config | undefined;
  try {
    config = await Config.load({ root: packageRoot });
    argv = normaliseArguments(argv, config.commandIDs);
    await run(argv, config);
  } catch (error) {
    if (config && isFromPlugin(argv[0], config)) await handle(error as Error);
    else process.exitCode = (await import('./failure.ts')).reportFailure(error, argv);
  }
}

/** A plugin's command ends as it would in any oclif program, with the exit code that it chose. */
function isFromPlugin(word: string | undefined, config: Config): boolean {
  return config.commands.some(({ id, pluginName }) => pluginName !== config.name && id.split(':')[0] === word);
}
