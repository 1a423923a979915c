import { Args } from '@oclif/core';
import { XrCommand } from '../command.ts';
import { jsonFlag, TARGET_HELP } from '../flags.ts';

export default class Thread extends XrCommand {
  static override summary = 'Show the discussion on a solution';
  static override description = "It only reads. A request's question appears once `xr reply` has locked the request.";
  static override examples = ['xr thread', 'xr thread https://exercism.org/mentoring/discussions/UUID --json'];
  static override args = { target: Args.string({ description: TARGET_HELP, ignoreStdin: true }) };
  static override flags = jsonFlag;

  async run(): Promise<void> {
    const { args, flags } = await this.parse(Thread);
    const { showThread } = await import('../../features/mentoring/thread.ts');
    await showThread(args.target, flags.json);
  }
}
