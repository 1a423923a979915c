import { Args } from '@oclif/core';
import { XrCommand } from '../command.ts';
import { runFlags } from '../flags.ts';

export default class Next extends XrCommand {
  static override summary = 'Take the next student: test, read, reply';
  static override description =
    'Takes the oldest discussion that awaits you, else the oldest request, and shows its code, changes, verdict, ' +
    'thread and draft. A terminal then offers a menu, while xr tests the one after. Without a terminal it only reads.';
  static override examples = ['xr next', 'xr next rust'];
  static override args = {
    track: Args.string({ description: 'such as rust (default: the tracks that you mentor)', ignoreStdin: true }),
  };
  static override flags = runFlags;

  async run(): Promise<void> {
    const { args, flags } = await this.parse(Next);
    const track = args.track && (await (await import('../../features/tracks/known-track.ts')).knownTrack(args.track));
    const { next } = await import('../../features/mentoring/next/next.ts');
    await next({ track, sandbox: !flags['no-sandbox'], timeout: flags.timeout });
  }
}
