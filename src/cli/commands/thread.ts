import { Args, Flags } from '@oclif/core';
import { XrCommand } from '../command.ts';
import { jsonFlag, TARGET_HELP } from '../flags.ts';

export default class Thread extends XrCommand {
  static override summary = 'Show the discussion on a solution';
  static override description =
    "xr can read a request's question only under a lock, which --lock takes. Without it, this only reads.";
  static override examples = [
    'xr thread',
    'xr thread --lock',
    'xr thread https://exercism.org/mentoring/discussions/UUID --json',
  ];
  static override args = { target: Args.string({ description: TARGET_HELP, ignoreStdin: true }) };
  static override flags = {
    lock: Flags.boolean({ summary: 'Lock the request for 30 minutes, or extend or retake your lock' }),
    ...jsonFlag,
  };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(Thread);
    const { showThread } = await import('../../features/mentoring/thread.ts');
    await showThread(args.target, flags);
  }
}
