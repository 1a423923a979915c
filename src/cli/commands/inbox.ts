import { Args, Flags } from '@oclif/core';
import { XrCommand } from '../command.ts';
import { jsonFlag } from '../flags.ts';

const STATUSES = {
  'awaiting-mentor': 'awaiting_mentor',
  'awaiting-student': 'awaiting_student',
  finished: 'finished',
} as const;

export default class Inbox extends XrCommand {
  static override summary = 'List the discussions that await you';
  static override description = 'The longest waiting come first. Piped, each row has an address, which is a TARGET.';
  static override examples = ['xr inbox', 'xr inbox --status awaiting-student', 'xr inbox rust --json'];
  static override args = { track: Args.string({ description: 'such as rust (default: all)', ignoreStdin: true }) };
  static override flags = {
    status: Flags.option({
      options: ['awaiting-mentor', 'awaiting-student', 'finished'] as const,
      default: 'awaiting-mentor' as const,
      summary: 'Which discussions to list',
    })(),
    ...jsonFlag,
  };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(Inbox);
    const track = args.track && (await (await import('../../features/tracks/known-track.ts')).knownTrack(args.track));
    const { showInbox } = await import('../../features/mentoring/lists.ts');
    await showInbox(STATUSES[flags.status], track, flags.json);
  }
}
