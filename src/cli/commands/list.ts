import { Args } from '@oclif/core';
import { XrCommand } from '../command.ts';
import { jsonFlag } from '../flags.ts';

export default class List extends XrCommand {
  static override summary = 'List the downloaded solutions, newest first';
  static override description = 'Shows the student, how many iterations xr has kept, and the verdict on the latest.';
  static override examples = ['xr list', 'xr list rust', 'xr list --json'];
  static override args = { track: Args.string({ description: 'only this track', ignoreStdin: true }) };
  static override flags = jsonFlag;

  async run(): Promise<void> {
    const { args, flags } = await this.parse(List);
    const { listDownloads } = await import('../../features/list/list.ts');
    await listDownloads(args.track, flags.json);
  }
}
