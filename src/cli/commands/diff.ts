import { Args, Flags } from '@oclif/core';
import { XrCommand } from '../command.ts';
import { TARGET_HELP } from '../flags.ts';

const COMPARING = ['from', 'to', 'all'];

export default class Diff extends XrCommand {
  static override summary = "Show what changed in the student's files since the previous iteration";
  static override description =
    'xr keeps each distinct iteration that it downloads, numbered from 1. Piped, the output is a plain unified diff.';
  static override examples = ['xr diff', 'xr diff --list', 'xr diff --from 1 --to 3', 'xr diff --edits'];
  static override args = { target: Args.string({ description: TARGET_HELP, ignoreStdin: true }) };
  static override flags = {
    from: Flags.integer({ helpValue: 'N', summary: 'The older iteration (default: the one before --to)' }),
    to: Flags.integer({ helpValue: 'N', summary: 'The newer iteration (default: the latest)' }),
    all: Flags.boolean({ summary: "Include the tests and the exercise's documents" }),
    list: Flags.boolean({ summary: 'List the kept iterations', exclusive: [...COMPARING, 'edits'] }),
    edits: Flags.boolean({ summary: 'Show your own changes to the download', exclusive: COMPARING }),
  };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(Diff);
    const { resolveTarget } = await import('../../target/resolve-target.ts');
    const { listIterations, showChanges, showEdits } = await import('../../features/diff/show-diff.ts');
    // Downloading again would move the edits out of the folder.
    const { solution } = await resolveTarget(args.target, { asItIs: flags.edits });
    if (flags.list) listIterations(solution);
    else if (flags.edits) showEdits(solution);
    else showChanges(solution, flags);
  }
}
