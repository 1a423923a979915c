import { Command } from '@oclif/core';
import { mayHaveFolderAside } from '../workspace/aside.ts';
import { prepareProcess } from './prepare-process.ts';

/** A command that reports its own failures, so that exit codes and JSON errors hold in any oclif program. */
export abstract class XrCommand extends Command {
  protected override async init(): Promise<void> {
    prepareProcess();
    await super.init();
    // A command that needs the data folder reports what is wrong with it.
    await putFoldersBack().catch(() => {});
  }

  protected override async catch(error: unknown): Promise<void> {
    // Otherwise oclif warns that a command which failed early never parsed its arguments.
    this.parsed = true;
    const { reportFailure } = await import('./failure.ts');
    process.exitCode = reportFailure(
      error,
      [(this.id ?? '').replaceAll(':', ' '), ...this.argv],
      this.config.commandIDs,
    );
  }
}

async function putFoldersBack(): Promise<void> {
  if (mayHaveFolderAside()) await (await import('../target/restore.ts')).restoreAllFolders();
}
