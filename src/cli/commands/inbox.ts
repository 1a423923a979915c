import { Args } from '@oclif/core';
import { XrCommand } from '../command.ts';
import { jsonFlag } from '../flags.ts';

export default class Inbox extends XrCommand {
  static override summary = 'List the discussions that await you';
  static override description = 'The longest waiting come first. Each address is a TARGET.';
  static override examples = ['xr inbox', 'xr inbox rust --json'];
  static override args = { track: Args.string({ description: 'such as rust (default: all)', ignoreStdin: true }) };
  static override flags = jsonFlag;

  async run(): Promise<void> {
    const { args, flags } = await this.parse(Inbox);
    const track = args.track && (await (await import('../../features/tracks/known-track.ts')).knownTrack(args.track));
    const { showInbox } = await import('../../features/mentoring/lists.ts');
    await showInbox(track, flags.json);
  }
}
