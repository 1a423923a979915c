import { Args } from '@oclif/core';
import { print } from '../../base/terminal/output.ts';
import { XrCommand } from '../command.ts';

export default class Download extends XrCommand {
  static override summary = 'Download a solution and print its folder';
  static override description =
    'Downloading again brings the latest iteration. Earlier ones are kept, and your edits are saved first.';
  static override examples = [
    'xr download 3f2a9c0e5b7d4e1f8a6c2b9d0e4f7a13',
    'cd "$(xr download exercism download --uuid=3f2a9c0e5b7d4e1f8a6c2b9d0e4f7a13)"',
  ];
  static override args = {
    target: Args.string({
      description: 'a uuid, a pasted download line or an address',
      required: true,
      ignoreStdin: true,
    }),
  };

  async run(): Promise<void> {
    const { args } = await this.parse(Download);
    const { resolveTarget } = await import('../../target/resolve-target.ts');
    print((await resolveTarget(args.target)).solution.dir);
  }
}
