import { Command } from '@oclif/core';
import { mayHaveFolderAside } from '../workspace/aside.ts';
import { reportFailure } from './failure.ts';
import { prepareProcess } from './prepare-process.ts';

/** A command that reports its own failures, so that exit codes and JSON errors hold in any oclif program. */
export abstract class XrCommand extends Command {
  protected override async init(): Promise<void> {
    prepareProcess();
    await super.init();
    // A command that needs the folder tries again, and reports what is in the way.
    await putFoldersBack().catch(() => {});
  }

  protected override async catch(error: unknown): Promise<void> {
    // Otherwise oclif warns that a command which failed early never parsed its arguments.
    this.parsed = true;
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
