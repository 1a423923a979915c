import { Args, Flags } from '@oclif/core';
import { XrCommand } from '../command.ts';
import { jsonFlag } from '../flags.ts';

export default class Queue extends XrCommand {
  static override summary = 'List the requests that wait for a mentor';
  static override description =
    'Oldest first, with your notes, locks and skips marked. Piped, each row has an address, which is a TARGET. Nothing is locked.';
  static override examples = ['xr queue', 'xr queue rust', 'xr queue python --exercise leap --json'];
  static override args = {
    track: Args.string({ description: 'such as rust (default: the tracks that you mentor)', ignoreStdin: true }),
  };
  static override flags = {
    exercise: Flags.string({ helpValue: 'SLUG', summary: 'Only the requests on this exercise' }),
    ...jsonFlag,
  };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(Queue);
    const track = args.track && (await (await import('../../features/tracks/known-track.ts')).knownTrack(args.track));
    const { showQueue } = await import('../../features/mentoring/lists.ts');
    await showQueue({ track, exercise: flags.exercise?.toLowerCase() }, flags.json);
  }
}
